import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { collect, helper, loadFlow, send } from '../../support/flows';
import { hoursOn, summaryOf } from '../../targets/reports';

const CARD = { id: 'card', type: 'weather-format', format: 'card', timeZone: 'UTC', wires: [['out']] };
const RULE = { id: 'awning', type: 'helper' };

let userDir;
beforeEach(() => {
  userDir = mkdtempSync(join(tmpdir(), 'weather-card-'));
  vi.useFakeTimers({ toFake: ['Date'] });
  return () => rmSync(userDir, { recursive: true });
});

/** Starts the node. The result sends a message at that many hours after noon, and gives the card. */
async function start(...others) {
  helper.settings({ userDir });
  await loadFlow([CARD, { id: 'out', type: 'helper' }, ...others]);
  const out = collect('out');
  return async (hours, message) => {
    vi.setSystemTime(hoursOn(hours));
    const count = out.length;
    await send('card', { ...message });
    await vi.waitFor(() => expect(out).toHaveLength(count + 1));
    return out.at(-1).payload;
  };
}

const last = (card, count) =>
  card.hours.slice(-count).map(({ text, temperature, precipitation }) => [text, temperature, precipitation]);

test('sums up its own hours from Reports, with their rain, and keeps them over a restart', async () => {
  const cardAt = await start();
  await cardAt(0, { payload: { condition: 'clear', temperature: 10, precipitationTotal: 5 } });
  await cardAt(0.5, { payload: { condition: 'rain', temperature: 14, precipitationTotal: 5 } });
  await cardAt(0.9, { payload: { condition: 'rain', temperature: 14, precipitationTotal: 6.2 } });
  const hours = [
    ['Rain', '12°', '1.2'],
    ['Fog', '8°', ''],
  ];
  await cardAt(1, { payload: { condition: 'fog', temperature: 8, precipitationTotal: 6.2 } });
  expect(last(await cardAt(2.1, { payload: 'clear' }), 2)).toEqual(hours);
  await helper.unload();
  expect(last(await (await start())(2.2, { payload: 'clear' }), 2)).toEqual(hours);
});

test('from Summaries too, each for the time before it, until one says that nothing is known', async () => {
  const cardAt = await start();
  let card;
  for (const [hours, traits] of [{ sky: 'clear' }, { fog: 'fog' }, null, null].entries()) {
    const weather = summaryOf(traits, { time: hoursOn(hours), ...(!traits && { sources: [] }) });
    card = await cardAt(99, { weather });
  }
  expect(last(card, 3).map(([text]) => text)).toEqual(['Fog', 'Fog', 'Unknown']);
});

test('an hour that it was given stays', async () => {
  const cardAt = await start();
  await cardAt(0, { payload: 'clear' });
  await cardAt(1, { history: true, weather: summaryOf({ fog: 'fog' }, { time: hoursOn(1) }) });
  expect((await cardAt(1.1, { payload: 'clear' })).hours[23].text).toBe('Fog');
});

test('joins sources that each tell a part', async () => {
  const cardAt = await start();
  const hourly = [0, 1].map((hour) => ({
    time: hoursOn(hour),
    condition: hour ? 'rain' : 'cloudy',
    precipitation: 2 * hour,
  }));
  await cardAt(0, { payload: { source: 'model', forecast: { hourly } } });
  await cardAt(0, { payload: { source: 'garden', temperature: 7, windGust: 12 } });
  expect(
    await cardAt(0, {
      payload: { source: 'office', alerts: [{ event: 'Gale', severity: 'severe', to: hoursOn(3) }] },
    }),
  ).toMatchObject({
    now: {
      text: 'Cloudy',
      temperature: '7°',
      outlook: 'Rain from about 13:00',
      details: [
        { label: 'Gusts', value: '12 m/s' },
        { label: 'Precipitation', value: '0 mm' },
      ],
    },
    comingHours: [
      { label: '12', precipitation: '' },
      { label: '13', text: 'Rain', precipitation: '2' },
    ],
    alerts: [{ text: 'Gale', time: 'until 15:00', severe: true, endsAt: hoursOn(3) }],
  });
});

test("keeps a rule's last answer over a restart, for as long as its node is there", async () => {
  const rule = (state) => ({
    payload: 'any',
    rule: { id: 'awning', name: 'Awning', state, reason: 'Gusts', since: hoursOn(0) },
  });
  const cardAt = await start(RULE);
  await cardAt(0, rule(false));
  const rules = [{ name: 'Awning', state: true, answer: 'Yes', reason: 'Gusts', time: '12:00' }];
  expect(await cardAt(0, rule(true))).toMatchObject({ now: { text: 'Unknown' }, rules });
  await helper.unload();
  expect((await (await start(RULE))(1, { payload: 'clear' })).rules).toEqual(rules);
  await helper.unload();
  expect((await (await start())(1, { payload: 'clear' })).rules).toEqual([]);
});
