import { expect, it } from 'vitest';
import * as replies from './replies/met-office';
import { read } from './support';

it('reads hours, whose amounts are those of the hour before', () => {
  expect(read(replies.metOfficeHourly)).toMatchObject({
    code: 'clear',
    isDay: false,
    temperature: 8,
    pressure: 1002,
    precipitation: 0.4,
    latitude: 50.7,
  });
});

it('takes a three-hourly row for the hours before it, and the middle of their extremes', () => {
  const step = {
    time: '2026-03-10T12:00Z',
    maxScreenAirTemp: 9,
    minScreenAirTemp: 6,
    feelsLikeTemp: 4,
    significantWeatherCode: -1,
  };
  expect(read(replies.metOffice([step, { ...step, time: '2026-03-10T15:00Z' }]))).toMatchObject({
    code: 'light_rain_showers',
    temperature: 7.5,
    forecast: { hourly: [{ time: '2026-03-10T09:00:00.000Z' }, { time: '2026-03-10T12:00:00.000Z' }] },
    apparentTemperature: 4,
  });
});

it('reads days, less yesterday', () => {
  expect(read(replies.metOfficeDaily).forecast.daily).toMatchObject([
    { date: '2026-03-10', code: 'heavy_rain', high: 9, low: 3 },
  ]);
});
