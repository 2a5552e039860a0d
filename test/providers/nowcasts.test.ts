import { expect, test } from 'vitest';
import { NOW, read } from './reading';

const iso = (minutes) => new Date(Date.parse(NOW) + minutes * 60_000).toISOString();
const unix = (minutes) => Date.parse(iso(minutes)) / 1000;
const steps = ({ forecast }) =>
  forecast.minutely.map(({ time, precipitationRate }) => [time, precipitationRate]);

const RATES = [
  [-20, 7],
  [-5, 0],
  [10, 1],
  [25, 10],
];
const metStep = ([at, rate], index) => ({
  time: iso(at),
  data: index
    ? { instant: { details: { precipitation_rate: rate } } }
    : {
        instant: { details: { precipitation_rate: rate, air_temperature: 4 } },
        next_1_hours: { summary: { symbol_code: 'cloudy' }, details: { precipitation_amount: 2 } },
      },
});
const met = { properties: { meta: { radar_coverage: 'ok' }, timeseries: RATES.map(metStep) } };

test.each([
  ['Buienradar', '136|12:40\r\n000|12:55\r\n109,0|13:10\r\n141|13:25\r\n'],
  [
    'OpenWeatherMap',
    { timezone_offset: 0, minutely: RATES.map(([at, rate]) => ({ dt: unix(at), precipitation: rate })) },
  ],
  [
    'Pirate Weather',
    {
      flags: { units: 'us' },
      minutely: { data: RATES.map(([at, rate]) => ({ time: unix(at), precipIntensity: rate / 25.4 })) },
    },
  ],
  [
    'Open-Meteo',
    {
      generationtime_ms: 1,
      utc_offset_seconds: 3600,
      minutely_15_units: { precipitation: 'mm' },
      minutely_15: {
        time: RATES.map(([at]) => iso(at + 75).slice(0, 16)),
        precipitation: RATES.map(([, rate]) => rate / 4),
      },
    },
  ],
  ['MET Norway', met],
  [
    'a flat object',
    { forecast: { minutely: RATES.map(([at, rate]) => ({ time: iso(at), precipitationRate: rate })) } },
  ],
])('a nowcast from %s begins with the step that holds now, and makes no days', (_, reply) => {
  const report = read(reply);
  expect(steps(report)).toEqual([
    [iso(-5), 0],
    [iso(10), 1],
    [iso(25), 10],
  ]);
  expect(report).toMatchObject({ flags: { precipitating: false }, forecast: { daily: [] }, warnings: [] });
});

test("MET Norway's first step stays current, and takes the place of no hours", () => {
  expect(read(met, { now: iso(11) })).toMatchObject({
    time: iso(-20),
    temperature: 4,
    precipitationRate: 1,
    precipitation: null,
    forecast: { hourly: [] },
  });
});

test.each([
  [
    'over midnight',
    '2026-07-01T22:02Z',
    ['23:55', '00:00', '00:05'],
    ['2026-07-01T22:00', '2026-07-01T22:05'],
  ],
  [
    'as the clocks go back',
    '2026-10-25T00:55Z',
    ['02:55', '02:00'],
    ['2026-10-25T00:55', '2026-10-25T01:00'],
  ],
  ['as they go forward', '2026-03-29T00:55Z', ['01:55', '03:00'], ['2026-03-29T00:55', '2026-03-29T01:00']],
])('raintext runs on %s', (_, now, clocks, expected) => {
  const report = read(clocks.map((clock) => `077|${clock}`).join('\n'), { now });
  expect(steps(report)).toEqual(expected.map((time) => [`${time}:00.000Z`, 0.1]));
});

test('a step with no rate is left out, and the one before it does not stand in', () => {
  const report = read('141|12:55\n|13:00\n000|13:05');
  expect([steps(report), report.precipitationRate]).toEqual([[[iso(5), 0]], null]);
});

test('a nowcast that is over says so', () => {
  expect(read('141|11:00\n141|11:05')).toMatchObject({
    precipitationRate: null,
    warnings: [expect.stringContaining('in the past')],
  });
});
