import { expect, test } from 'vitest';
import { HOUR } from '../../src/model/time';
import { read } from '../providers/reading';

/** Clear hours from `start`, each a tenth of a degree warmer, with a millimetre in the gauge. */
function hours(start, count) {
  const hourly = Array.from({ length: count }, (_, index) => ({
    time: Date.parse(start) + index * HOUR,
    code: 'clear',
    temperature: index / 10,
    precipitation: 1,
  }));
  return { forecast: { hourly } };
}

test.each([
  ['west of Greenwich', 'America/Los_Angeles', '2026-01-10T08:00:00.000Z', '2026-01-10', 24],
  ['a half-hour zone', 'Asia/Kolkata', '2026-01-09T18:30:00.000Z', '2026-01-10', 24],
  ['the day the clocks go forward', 'America/New_York', '2026-03-08T05:00:00.000Z', '2026-03-08', 23],
  ['the day the clocks go back', 'Europe/Oslo', '2026-10-24T22:00:00.000Z', '2026-10-25', 25],
])('a day is a local date: %s', (_name, timeZone, midnight, date, length) => {
  const [today, tomorrow] = read(hours(midnight, 60), { timeZone, now: midnight }).forecast.daily;
  expect(today).toMatchObject({
    date,
    time: midnight,
    low: 0,
    high: (length - 1) / 10,
    precipitation: length,
  });
  expect(Date.parse(tomorrow.time) - Date.parse(midnight)).toBe(length * HOUR);
});

test('today lasts until the local midnight', () => {
  const daily = ['2026-03-11', '2026-03-09', '2026-03-10', '2026-02-30'].map((date) => ({ date, high: 5 }));
  const datesIn = (timeZone) =>
    read({ forecast: { daily } }, { timeZone, now: '2026-03-11T03:00:00Z' }).forecast.daily.map(
      ({ date }) => date,
    );
  expect(datesIn('America/Denver')).toEqual(['2026-03-10', '2026-03-11']);
  expect(datesIn('Europe/Oslo')).toEqual(['2026-03-11']);
});

test('each hour has its own daylight, and a day is never night', () => {
  const { hourly, daily } = read(hours('2026-03-10T12:00:00Z', 36), { latitude: 50, longitude: 0 }).forecast;
  expect([hourly[0].isDay, hourly[12].isDay]).toEqual([true, false]);
  expect(daily.map(({ isDay }) => isDay)).toEqual([true, true]);
});

test('the step that holds now stands in for the present, and past steps are dropped', () => {
  const report = read(hours('2026-03-10T09:30:00Z', 5));
  expect(report).toMatchObject({ temperature: 0.2, time: '2026-03-10T11:30:00.000Z' });
  expect(report.forecast.hourly).toHaveLength(3);
});

test('neither a later step nor an old forecast is the present', () => {
  expect(read(hours('2026-03-10T15:00:00Z', 5))).toMatchObject({ code: 'unknown', warnings: [] });
  expect(read(hours('2026-03-01T00:00:00Z', 5))).toMatchObject({
    code: 'unknown',
    warnings: [expect.stringContaining('in the past')],
  });
});
