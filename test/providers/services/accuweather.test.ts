import { expect, it } from 'vitest';
import * as replies from './replies/accuweather';
import { read } from './support';

it('reads current conditions, wrapped in a list or not', () => {
  const report = read(replies.accuCurrent);
  expect(report).toMatchObject({
    code: 'heavy_clouds',
    temperature: 10,
    windSpeed: 10,
    windBearing: 45,
    timeZone: '+05:30',
    flags: { windy: true },
  });
  expect(read(replies.accuCurrent[0])).toEqual(report);
});

it('reads imperial hours, with their stated intensity', () => {
  expect(read(replies.accuHourly).forecast.hourly).toMatchObject([
    { code: 'light_rain', temperature: 5, windSpeed: 4.47, precipitation: 2.54 },
  ]);
});

it('gives a day its daytime weather, and the precipitation of its night too', () => {
  expect(read(replies.accuDaily).forecast.daily).toMatchObject([
    { date: '2026-03-11', code: 'clear', high: 12, low: 4, precipitation: 3, precipitationProbability: 70 },
  ]);
});
