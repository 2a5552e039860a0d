import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HOUR, toIso, toTime } from '../../src/model/time';
import { fromLocalClock, isTimeZone, localDate, offsetZone, startOfDay } from '../../src/model/zone';

test('toIso and toTime agree with Date', () => {
  const minutes = fc.integer({ min: -1e8, max: 5e9 }).map((count) => count * 60_000);
  const times = fc.oneof(fc.integer({ min: -1e13, max: 1e14 }), minutes);
  fc.assert(
    fc.property(times, (time) => {
      expect(toIso(time)).toBe(new Date(time).toISOString());
      expect(toTime(toIso(time))).toBe(time);
    }),
    { seed: 1 },
  );
});

test.each([
  ['Europe/Berlin', '2026-03-29T12:00Z', 23],
  ['Europe/Berlin', '2026-10-25T12:00Z', 25],
  ['America/Santiago', '2026-09-06T12:00Z', 23],
  ['Australia/Lord_Howe', '2026-04-05T02:00Z', 24.5],
  ['+05:30', '2026-03-29T12:00Z', 24],
])('in %s the day of %s has %d hours', (zone, noon, hours) => {
  const time = Date.parse(noon);
  expect((startOfDay(time, zone, 1) - startOfDay(time, zone)) / HOUR).toBe(hours);
  expect(localDate(startOfDay(time, zone), zone)).toBe(localDate(time, zone));
});

test('a repeated reading of the clock is its first, and a skipped one moves on', () => {
  const berlin = (clock) => toIso(fromLocalClock(Date.parse(`${clock}Z`), 'Europe/Berlin'));
  expect(berlin('2026-10-25T02:30')).toBe('2026-10-25T00:30:00.000Z');
  expect(berlin('2026-03-29T02:30')).toBe('2026-03-29T01:30:00.000Z');
});

test('zones are IANA names or offsets', () => {
  expect(['UTC', 'Asia/Kolkata', '-03:30', offsetZone(5.75 * HOUR)].filter(isTimeZone)).toHaveLength(4);
  expect(['', 'Mars/Olympus', '+25:00', 7, null].filter(isTimeZone)).toEqual([]);
});
