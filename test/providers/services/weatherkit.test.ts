import { expect, it } from 'vitest';
import * as replies from './replies/weatherkit';
import { read } from './support';

it('reads the present, whose rate sets the flags', () => {
  expect(read(replies.weatherKit)).toMatchObject({
    code: 'light_clouds',
    isDay: false,
    humidity: 80,
    windSpeed: 5,
    flags: { raining: true },
  });
});

it('finds a zone more than twelve hours ahead from the day’s start', () => {
  expect(read(replies.weatherKit)).toMatchObject({
    timeZone: '+13:00',
    forecast: {
      hourly: [{ precipitationProbability: 40, precipitation: 0.2 }],
      daily: [{ date: '2026-03-11', high: 21, windSpeed: 10 }],
    },
  });
});

it('reads one data set alone', () => {
  expect(read({ forecastDaily: replies.weatherKit.forecastDaily })).toMatchObject({
    code: 'unknown',
    longitude: 174.8,
  });
});
