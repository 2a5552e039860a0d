import { describe, expect, test } from 'vitest';
import { collect, helper, loadFlow, send } from '../../support/flows';
import { scratchFolder } from '../../support/folders';
import { at, iso } from '../../support/samples';
import { pass, until } from './support';

const [GAP, END] = [10, 150];

/** The true rain: 6 mm, evenly from minute 20 to minute 80. */
const fellBy = (minute) => Math.min(Math.max(minute - 20, 0), 60) / 10;
const fellIn = (minute, length) => fellBy(minute) - fellBy(minute - length);
const unix = (minute) => at(minute) / 1000;

/**
 * Sends each ten minutes' payloads through a parse node to an average node, and gives the Summaries. Node-RED is
 * stopped in the rain, and started again from its files.
 */
async function play(payloadsAt, average, parse = {}) {
  const userDir = scratchFolder();
  const runs = [];
  const begin = async () => {
    helper.settings({ userDir });
    await loadFlow([
      { id: 'parse', type: 'weather-parse', timeZone: 'UTC', wires: [['average']], ...parse },
      { id: 'average', type: 'weather-average', timeZone: 'UTC', wires: [['out']], ...average },
      { id: 'out', type: 'helper', wires: [] },
    ]);
    runs.push(collect('out'));
    // The node shows a status once it has read its files.
    await until(() => helper.getNode('average').status.calledOn(helper.getNode('average')));
  };
  await begin();
  for (let minute = 0; minute <= END; minute += GAP) {
    if (minute === 50) {
      await helper.unload();
      await begin();
    }
    for (const payload of [payloadsAt(minute)].flat()) if (payload) await send('parse', { payload });
    await pass(GAP);
  }
  return runs.flat().map(({ weather }) => weather);
}

const FORMS = {
  'a counter whose readings are a minute old': (minute) => ({
    time: iso(minute - 1),
    precipitationTotal: 100 + fellBy(minute),
  }),
  'a counter that says 0 for 90 minutes': (minute) => ({
    precipitationTotal: minute > 30 && minute <= 120 ? 0 : 12.4 + fellBy(minute),
  }),
  'a daily total beside a stuck counter': (minute) => ({
    precipitationTotal: 812,
    precipitationToday: fellBy(minute),
  }),
  'a gauge that gets a new battery': (minute) => ({
    model: 'Fineoffset-WH0530',
    id: minute <= 40 ? 17 : 204,
    temperature_C: 12,
    rain_mm: minute <= 40 ? 230 + fellBy(minute) : fellBy(minute) - fellBy(40),
  }),
  'a second gauge that starts after the rain': (minute) => [
    { source: 'roof', precipitationTotal: fellBy(minute) },
    minute > 90 && { source: 'lawn', precipitationTotal: 700 },
  ],
  'a gauge that has gone silent': (minute) => minute <= 80 && { precipitationTotal: fellBy(minute) },
  'a piezo gauge beside an idle bucket': (minute) => ({
    PASSKEY: 'key',
    dateutc: 'now',
    tempf: 55,
    dailyrainin: 0,
    yearlyrainin: 10,
    drain_piezo: fellBy(minute) / 25.4,
  }),
  "WeeWX's records": (minute) => ({
    dateTime: unix(minute),
    usUnits: 17,
    interval: GAP,
    outTemp: 12,
    rain: fellIn(minute, GAP),
  }),
  "a Tempest's records": (minute) => ({
    serial_number: 'ST-1',
    type: 'obs_st',
    obs: [[unix(minute), 0, 1, 2, 90, 3, 1000, 12, 80, 0, 0, 0, fellIn(minute, GAP), 0, 0, 0, 2.6, GAP]],
  }),
  "OpenWeatherMap's last hour": (minute) => ({
    coord: { lat: 50, lon: 8 },
    dt: unix(minute),
    main: { temp: 285 },
    weather: [{ id: 804 }],
    rain: { '1h': fellIn(minute, 60) },
  }),
  'a rate': (minute) => ({ precipitationRate: minute >= 20 && minute < 80 ? 6 : 0 }),
  "Open-Meteo's past hours": () => {
    const ends = [-60, 0, 60, 120, 180, 240];
    return {
      latitude: 50,
      longitude: 8,
      generationtime_ms: 1,
      utc_offset_seconds: 0,
      hourly_units: { precipitation: 'mm' },
      hourly: {
        time: ends.map((end) => iso(end).slice(0, 16)),
        precipitation: ends.map((end) => fellIn(end, 60)),
      },
    };
  },
};

describe.each(Object.entries(FORMS))('%s, across a restart', (name, payloadsAt) => {
  const parse = name.includes('battery') ? { sensorId: 'Fineoffset-WH0530' } : {};

  test('gives a day its rain once, and no total falls', async () => {
    const sent = await play(payloadsAt, { windowMinutes: 1440, maxAgeMinutes: 60 }, parse);
    expect(sent.at(-1)).toMatchObject({ precipitation: 6, precipitationToday: 6 });
    const totals = sent.flatMap(({ precipitationTotal }) => precipitationTotal ?? []);
    expect(totals).toEqual(totals.toSorted((a, b) => a - b));
  });

  test('gives blocks that add up', async () => {
    const sent = await play(payloadsAt, { windowType: 'fixed', windowMinutes: 20 }, parse);
    expect(sent.reduce((sum, { precipitation }) => sum + precipitation, 0)).toBeCloseTo(6, 1);
  });
});

test('drizzle begins once, across a restart', async () => {
  const sent = await play(
    (minute) => ({ precipitationTotal: 0.2 * Math.floor(Math.min(minute, 100) / 20) }),
    {},
  );
  const raining = sent.map(({ flags }) => flags.raining === true);
  expect(raining.filter((each, index) => each !== raining[index - 1])).toEqual([false, true, false]);
});

test('a heated gauge in the frost measures snow', async () => {
  const sent = await play((minute) => ({ temperature: -5, precipitationTotal: minute / 50 }), {});
  expect(sent.at(-1)).toMatchObject({ code: 'light_snow', flags: { snowing: true } });
  expect(sent.filter(({ flags }) => flags.raining)).toEqual([]);
});
