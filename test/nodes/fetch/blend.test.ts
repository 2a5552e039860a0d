// Two services, through an average node and rules, over a shower that both forecast and then report.
import { expect, test } from 'vitest';
import { HOUR, MINUTE } from '../../../src/model/time';
import { collect } from '../../support/flows';
import { startServices } from '../../support/services';
import { floor } from '../../support/services/tools';
import { BERLIN, firstRound, load, pass } from './support';

const STEP = 30 * MINUTE;

const allOfShower = (when, minutes) => [
  { field: 'precipitation', when, minutes, is: 'above', value: 7.5 },
  { field: 'precipitation', when, minutes, is: 'below', value: 8.5 },
];
const RULES = {
  fell: allOfShower('last', 1440),
  coming: allOfShower('next', 180),
  warned: [{ field: 'severe', when: 'now', is: 'on' }],
};

/** The shower brings 8 mm, and begins within the hour. */
async function startFlow(rulesFollow) {
  const from = floor(Date.now(), HOUR) + HOUR;
  const services = await startServices({ shower: { from, to: from + HOUR, rate: 8 } });
  const names = Object.keys(RULES);
  const wiresOf = (id, next) => [[...next, ...(id === rulesFollow ? names : [])]];
  const others = [
    { id: 'day', type: 'weather-average', windowMinutes: 1440, wires: wiresOf('day', ['out']) },
    ...names.flatMap((id) => [
      { id, type: 'weather-rule', rules: RULES[id], match: 'all', wires: [[`${id}Out`]] },
      { id: `${id}Out`, type: 'helper', wires: [] },
    ]),
  ];
  const settings = { ...BERLIN, wires: wiresOf('fetch', ['day']) };
  const node = await load(['open-meteo', 'bright-sky'], settings, { services, others });
  const sent = names.map((name) => [name, collect(`${name}Out`)]);
  await firstRound();
  const known = (messages) => messages.flatMap(({ payload }) => payload ?? []);
  return { node, answers: () => Object.fromEntries(sent.map(([name, all]) => [name, known(all)])) };
}

test.each(['fetch', 'day'])(
  'rain, forecast and alerts count once, with the rules after %s',
  async (place) => {
    const { node, answers } = await startFlow(place);
    await pass(3 * 60, STEP);
    const summaries = node.out.map(({ weather }) => weather);
    const amounts = summaries.map(({ precipitation }) => precipitation);
    expect(node.errors()).toEqual([]);
    expect([amounts[0], Math.max(...amounts), amounts.at(-1)]).toEqual([0, 8, 8]);
    expect(summaries.at(-1).alerts).toMatchObject([{ event: 'black ice' }]);
    // Open-Meteo forecasts 14 °C, and Bright Sky 5 °C.
    expect(new Set(summaries.map(({ forecast }) => forecast.hourly[5].temperature)).size).toBe(1);
    const { warned, ...ofRain } = answers();
    // Only Bright Sky has the alert, and it may answer second.
    expect(warned.join()).toMatch(/^(false,)?true$/);
    expect(ofRain).toEqual({
      fell: [false, true],
      coming: [true, false],
    });
  },
  // Three hours of the rules' timers take seconds, and far more on a busy machine.
  120_000,
);

test('inputs with topics of their own make no further sources', async () => {
  const { node } = await startFlow('day');
  for (const topic of ['button', 'morning', 'button', 'morning']) {
    await node.ask({ topic });
    await pass(2, STEP);
  }
  expect(node.out.at(-1).weather.sources).toHaveLength(2);
});
