import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LANGUAGES } from '../../../src/model/languages';
import { toCard } from '../../../src/targets/card';
import { toSvg } from '../../../src/targets/icon';
import { anyReport, dayOf, forecastOf, hourOf, hoursOn, NOON, reportOf, SEEDED, summaryOf } from '../reports';

const [CLEAR, RAIN] = [{ sky: 'clear' }, { precipitation: 'rain' }];
const say = (source, code, hours, fresh = true) => ({
  source,
  code,
  time: hoursOn(hours),
  ageMinutes: -60 * hours,
  fresh,
});

describe('now', () => {
  const report = reportOf(RAIN, {
    temperature: -0.2,
    humidity: 80,
    pressure: 1013.25,
    precipitationToday: 2.54,
    timeZone: 'Europe/Oslo',
  });
  const valuesOf = ({ details }) => details.map(({ label, value }) => `${label} ${value}`);

  test('is worded in the language, with only what is known', () => {
    const { now } = toCard(report, { language: 'de' });
    expect(now).toMatchObject({ text: 'Regen', temperature: '0°', time: '13:00', tone: 'rain' });
    expect(valuesOf(now)).toEqual(['Luftfeuchte 80%', 'Luftdruck 1013 hPa', 'Niederschlag 2,5 mm']);
    expect(decodeURIComponent(now.picture)).toBe(`data:image/svg+xml,${toSvg(report, { language: 'de' })}`);
  });

  test('can be imperial', () => {
    const { now } = toCard(report, { units: 'imperial' });
    expect(now).toMatchObject({ temperature: '32°', time: expect.stringMatching(/^1:00\sPM$/) });
    expect(valuesOf(now)).toEqual(['Humidity 80%', 'Pressure 29.92 inHg', 'Precipitation 0.1 in']);
  });

  test('looks unknown when it is', () => {
    expect(toCard(summaryOf(null, { sources: [] })).now).toMatchObject({
      text: 'Unknown',
      temperature: '–',
      time: '–',
      tone: 'unknown',
      details: [],
    });
  });
});

test.each([
  ['a Report, after two hours', reportOf(CLEAR), hoursOn(2)],
  ['a Summary, when it expires', summaryOf(CLEAR, { expires: hoursOn(1) }), hoursOn(1)],
  ['a Summary that stands, never', summaryOf(CLEAR), null],
  [
    'a Summary with no fresh source, at once',
    summaryOf(null, { sources: [say('a', 'unknown', -3, false)] }),
    NOON,
  ],
])('a card goes stale: %s', (_, report, staleAt) => {
  expect(toCard(report).staleAt).toBe(staleAt);
});

describe('the strip', () => {
  test('has each hour in its place, and gaps as unknown', () => {
    const history = [
      hourOf(-24, RAIN),
      hourOf(-23, RAIN, { temperature: 0 }),
      hourOf(0, CLEAR, { temperature: 10, isDay: false }),
      hourOf(1, RAIN),
    ];
    const { hours } = toCard(reportOf(CLEAR), { history, now: hoursOn(0.5) });
    expect(hours.map(({ tone }) => tone)).toEqual(['rain', ...Array(22).fill('unknown'), 'night']);
    expect([hours[0], hours[1], hours[23]]).toMatchObject([
      { label: '12', level: 0 },
      { level: null, temperature: '–' },
      { label: '11', level: 1 },
    ]);
  });

  test("follows a half-hour zone's clock", () => {
    const { hours } = toCard(reportOf(CLEAR, { timeZone: 'Asia/Kolkata' }), {
      history: [hourOf(-0.5, RAIN, { temperature: 30 })],
    });
    expect(hours[23]).toMatchObject({ label: '16', tone: 'rain', level: 0.5 });
  });

  test('shows an hour twice when the clocks go back', () => {
    const { hours } = toCard(reportOf(CLEAR, { timeZone: 'Europe/Oslo', time: '2026-10-25T03:00:00Z' }));
    expect(hours.slice(-4).map(({ label }) => label)).toEqual(['01', '02', '02', '03']);
  });
});

test('days begin today, on one scale', () => {
  const daily = [
    dayOf('2026-03-09', RAIN, { low: -20, high: 40 }),
    dayOf('2026-03-10', RAIN, { low: 0, high: 5, precipitationProbability: 80 }),
    dayOf('2026-03-11', CLEAR, { low: 5, high: 10, precipitationProbability: 0 }),
    dayOf('2026-03-12', CLEAR, { high: 8 }),
  ];
  expect(toCard(reportOf(CLEAR, forecastOf({ daily }))).days).toMatchObject([
    { label: 'Today', chance: '80%', span: [0, 0.5] },
    { label: 'Wed', chance: '', span: [0.5, 1] },
    { label: 'Thu', low: '–', high: '8°', span: null },
  ]);
});

test('each source has its say, and a silent one has none', () => {
  const sources = [
    say('open-meteo@1f2e3d4c5b6a7988', 'clear', 0),
    say('Airport', 'heavy_rain', -1),
    say('Roof', 'unknown', 0),
    say('Shed', 'clear', -13, false),
  ];
  expect(toCard(summaryOf({ sky: 'mostly-clear' }, { sources })).sources).toMatchObject([
    { name: 'open-meteo', text: 'Mostly clear', time: '12:00' },
    { name: 'Airport', text: 'Rain' },
    { name: 'Roof', text: 'Measurements only', fresh: true },
    {
      name: 'Shed',
      text: 'Out of date',
      tone: 'unknown',
      fresh: false,
      time: expect.stringContaining('Mar 9'),
    },
  ]);
});

test('any card is plain JSON, with no slip in its words', () => {
  const holds = (report, language) => {
    const card = toCard(report, { language, history: [report] });
    const json = JSON.stringify(card);
    expect(JSON.parse(json)).toEqual(card);
    expect(json).not.toMatch(/NaN|undefined|[-−]0°/);
  };
  fc.assert(fc.property(anyReport, fc.constantFrom(...LANGUAGES), holds), { ...SEEDED, numRuns: 50 });
});
