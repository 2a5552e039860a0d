import { expect, it } from 'vitest';
import * as replies from './replies/weatherbit';
import { read } from './support';

it('reads current weather, whose precip is a rate, with its minutes and alerts', () => {
  expect(read(replies.weatherbitCurrent, { units: 'imperial' })).toMatchObject({
    text: 'Freezing fog',
    temperature: -5,
    windSpeed: 4.47,
    visibility: 322,
    precipitation: null,
    precipitationRate: 2.54,
    pressure: 1020,
    stationPressure: 1017,
    latitude: 52.4,
    forecast: { minutely: [{ precipitationRate: 12.7 }] },
    alerts: [{ event: 'Fog Advisory', severity: null, to: '2026-03-10T12:00:00.000Z' }],
  });
});

it('leaves out what depends on units that are not set', () => {
  expect(read(replies.weatherbitCurrent)).toMatchObject({
    temperature: null,
    windSpeed: null,
    humidity: 99,
    warnings: [expect.stringContaining('units')],
  });
});

it('reads hours, and tells kelvins by their size', () => {
  expect(read(replies.weatherbitHours).forecast.hourly).toMatchObject([
    { text: 'Light rain', temperature: 10, precipitation: 0.4, precipitationProbability: 60, windGust: 9 },
  ]);
});

it('reads days', () => {
  expect(read(replies.weatherbitDays, { units: 'metric' })).toMatchObject({
    timeZone: 'Europe/London',
    forecast: { hourly: [], daily: [{ date: '2026-03-11', high: 11, low: 2 }] },
  });
});
