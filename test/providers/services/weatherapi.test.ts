import { expect, it } from 'vitest';
import * as replies from './replies/weatherapi';
import { read } from './support';

const reply = replies.weatherApi;

it('reads the present, where rain nearby is not rain', () => {
  expect(read(reply)).toMatchObject({
    code: 'light_rain_showers',
    isDay: false,
    temperature: 10,
    windSpeed: 5,
    pm25: 7,
    precipitationToday: null,
    flags: { raining: false },
  });
});

it('dates a day west of Greenwich by its text', () => {
  expect(read(reply).forecast.daily).toMatchObject([
    { date: '2026-03-10', high: 15, low: 6, precipitation: 4, precipitationProbability: 60 },
  ]);
});

it('reads imperial fields where the metric ones are switched off', () => {
  const current = { temp_f: 50, wind_mph: 10, pressure_in: 30, precip_in: 1 };
  expect(read({ ...reply, current })).toMatchObject({
    temperature: 10,
    windSpeed: 4.47,
    pressure: 1015.92,
    precipitation: 25.4,
  });
});

it('reads history, which has no present', () => {
  expect(read({ ...reply, current: undefined })).toMatchObject({ code: 'light_rain', temperature: 9 });
});
