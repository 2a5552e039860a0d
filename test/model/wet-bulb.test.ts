import { expect, test } from 'vitest';
import { parse } from '../../src';
import { fallingKindIn, wetBulbOf } from '../../src/model/wet-bulb';

test('the wet bulb at 20 °C and 50% is 13.7 °C', () => {
  expect(wetBulbOf(20, 50)).toBeCloseTo(13.7, 1);
});

test.each([
  [-5, 92, 'snow'],
  [3, 50, 'snow'],
  [1, 95, 'sleet'],
  [3, 95, 'rain'],
  [1, null, 'snow'],
  [1.1, null, 'rain'],
  [null, 90, 'rain'],
])('at %s °C and %s per cent, a gauge catches %s', (temperature, humidity, kind) => {
  expect(fallingKindIn({ temperature, humidity })).toBe(kind);
});

test('a heated gauge in a frost sets snowing, and not raining', () => {
  const { flags } = parse({ temperature: -5, humidity: 92, precipitationRate: 1.2 }).val;
  expect(flags).toMatchObject({ precipitating: true, raining: false, snowing: true });
});
