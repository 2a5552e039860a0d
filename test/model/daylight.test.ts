import { getPosition } from 'suncalc';
import { expect, test } from 'vitest';
import { isDayAt } from '../../src/model/daylight';
import { MINUTE } from '../../src/model/time';

test.each([0, 52, -66, 89])('at latitude %d, earlier answers never change a later one', (latitude) => {
  const times = Array.from({ length: 1000 }, (_, index) => Date.UTC(2026, 2, 17) + index * 7 * MINUTE);
  const isUp = (time) => getPosition(new Date(time), latitude, 10).altitude > -0.27;
  expect(new Set(times.map(isUp)).size).toBe(2);
  expect(times.map((time) => isDayAt(time, { latitude, longitude: 10 }))).toEqual(times.map(isUp));
});
