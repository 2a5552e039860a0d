import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { collect, helper, loadFlow, send } from '../../support/flows';
import { scratchFolder } from '../../support/folders';
import { hoursOn, summaryOf } from '../../targets/reports';

const CARD = { id: 'card', type: 'weather-format', format: 'card', timeZone: 'UTC', wires: [['out']] };

let userDir;
beforeEach(() => {
  userDir = scratchFolder();
  vi.useFakeTimers({ toFake: ['Date'] });
});

/** Starts the node. The result sends a message at that many hours after noon, and gives the card. */
async function start() {
  helper.settings({ userDir });
  await loadFlow([CARD, { id: 'out', type: 'helper' }]);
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
      details: [{ label: 'Gusts', value: '12 m/s' }],
    },
    comingHours: [
      { label: '12', precipitation: '' },
      { label: '13', text: 'Rain', precipitation: '2' },
    ],
    alerts: [{ text: 'Gale', time: 'until 15:00', severe: true, endsAt: hoursOn(3) }],
  });
});

test('shows the rain of each hour behind an average too', async () => {
  const cardAt = await start();
  let card;
  for (const [hours, precipitationTotal] of [0, 0.3, 6.1, 8.2].entries()) {
    const weather = summaryOf({ precipitation: 'rain' }, { time: hoursOn(hours), precipitationTotal });
    card = await cardAt(99, { weather });
  }
  expect(last(card, 3).map(([, , rain]) => rain)).toEqual(['0.3', '5.8', '2.1']);
});

async function runUntilOne() {
  const cardAt = await start();
  const hourly = [0, 1, 2, 3].map((hour) => ({ time: hoursOn(hour), condition: 'cloudy' }));
  await cardAt(0, { payload: { source: 'model', forecast: { hourly } } });
  for (const [hours, precipitationTotal] of [
    [0, 5],
    [0.5, 6],
    [1, 6],
    [1.25, 6.5],
  ])
    await cardAt(hours, { payload: { source: 'garden', temperature: 8, precipitationTotal } });
  await helper.unload();
}

async function cardAtTwo() {
  const cardAt = await start();
  const card = await cardAt(2, { payload: { source: 'garden', temperature: 9, precipitationTotal: 6.5 } });
  return { hours: last(card, 2), today: card.now.details.at(-1).value, coming: card.comingHours.length };
}

const AT_TWO = {
  hours: [
    ['Light rain', '8°', '1'],
    ['Cloudy', '8°', '0.5'],
  ],
  today: '1.5 mm',
  coming: 2,
};

test("a restart keeps the open hour, today's rain and the forecast", async () => {
  await runUntilOne();
  expect(await cardAtTwo()).toEqual(AT_TWO);
});

test('version 1 of its memory opens whole', async () => {
  cpSync(new URL('fixtures/card-v1.json', import.meta.url), join(userDir, 'weather-type/card.card.json'));
  expect(await cardAtTwo()).toEqual(AT_TWO);
});
