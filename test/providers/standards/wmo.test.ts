import { expect, test } from 'vitest';
import { parse } from '../../../src';
import { read } from '../reading';

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
const lacking = (provider) => range(0, 100).filter((code) => !parse(code, { provider }).ok);

test('4677 has every number, and 4680 all but the reserved', () => {
  expect(lacking('wmo-4677')).toEqual([100]);
  expect(lacking('wmo-4680')).toEqual([
    6, 7, 8, 9, 13, 14, 15, 16, 17, 19, 36, 37, 38, 39, 49, 59, 69, 79, 88, 97, 98, 100,
  ]);
});

test.each([
  ['wmo-4677', [...range(0, 3), ...range(20, 29)]],
  ['wmo-4680', [...range(0, 3), ...range(20, 26)]],
])('in %s, past weather and changes of the sky name nothing', (provider, codes) => {
  const reports = codes.map((code) => read(code, { provider }));
  expect(
    reports.filter(({ code, flags }) => code !== 'unknown' || Object.values(flags).includes(true)),
  ).toEqual([]);
});

test.each([
  ['wmo-4677', 16, 'Chance of rain'],
  ['wmo-4677', 38, 'Windy'],
  ['wmo-4677', 49, 'Freezing fog'],
  ['wmo-4677', 63, 'Rain'],
  ['wmo-4680', 63, 'Heavy rain'],
  ['wmo-4677', 68, 'Light sleet'],
  ['wmo-4677', 91, 'Light rain'],
  ['wmo-4680', 91, 'Thunder'],
  ['wmo-4680', 99, 'Severe weather, windy'],
])('%s %i is %s', (provider, code, text) => {
  expect(read(code, { provider }).text).toBe(text);
});
