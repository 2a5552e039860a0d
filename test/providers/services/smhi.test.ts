import { expect, it } from 'vitest';
import * as replies from './replies/smhi';
import { column, read } from './support';

it('reads eighths and kilometres, and takes 9999 for missing', () => {
  expect(read(replies.smhi)).toMatchObject({
    temperature: -1,
    cloudCover: 25,
    visibility: 12_500,
    windSpeed: null,
    latitude: 60.1,
    longitude: 15.2,
    warnings: [],
  });
});

it('moves amounts to the step before, but not the symbol', () => {
  const { hourly } = read(replies.smhi).forecast;
  expect(column(hourly, 'precipitation')).toEqual([0.7, 3, null, null]);
  expect(column(hourly, 'text')).toEqual(['Mostly clear', 'Light freezing rain', 'Thunderstorm', 'Unknown']);
});

it('reads the older form, whose amounts are for each hour', () => {
  expect(read(replies.smhiOlder)).toMatchObject({
    latitude: 60.1,
    longitude: 15.2,
    forecast: { hourly: [{ temperature: 2, cloudCover: 100, precipitation: 3 }, { text: 'Freezing rain' }] },
  });
});
