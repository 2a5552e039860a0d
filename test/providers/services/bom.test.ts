import { expect, it } from 'vitest';
import * as replies from './replies/bom';
import { read } from './support';

const { bomObservations } = replies;

it('reads a station’s newest row, and its rain since 09:00 as a counter', () => {
  expect(read(bomObservations())).toMatchObject({
    time: '2026-03-10T10:00:00.000Z',
    code: 'unknown',
    temperature: 21,
    windSpeed: 0,
    windBearing: null,
    visibility: null,
    pressure: 1011,
    precipitationTotal: 1.4,
    precipitationToday: null,
    timeZone: '+10:30',
    warnings: [],
  });
});

it.each([
  [{ weather: 'Showers', cloud: 'Cloudy' }, 'Rain showers'],
  [{ weather: 'Smoke', cloud: 'Clear' }, 'Smoke'],
  [{ weather: 'Fine', cloud: 'Cloudy' }, 'Cloudy'],
  [{ weather: 'Recent rain', cloud_oktas: 8 }, 'Overcast'],
  [{ cloud_oktas: 9 }, 'Unknown'],
])('takes the weather, else the cloud: %j', (values, text) => {
  expect(read(bomObservations(values)).text).toBe(text);
});

it('reads the app’s observation, less the day’s highest gust', () => {
  expect(read(replies.bomAppNow)).toMatchObject({
    time: '2026-03-10T10:20:00.000Z',
    temperature: 20,
    windSpeed: 5,
    windBearing: 157.5,
    windGust: null,
    precipitationToday: null,
  });
});

it('does not take an icon for certain where its chance is low', () => {
  expect(read(replies.bomAppHours)).toMatchObject({
    text: 'Chance of rain showers',
    flags: { raining: false },
    isDay: false,
    windGust: 10,
    uvIndex: 0,
  });
});

it('dates a day by its local midnight', () => {
  expect(read(replies.bomAppDays)).toMatchObject({
    timeZone: '+08:00',
    forecast: {
      daily: [{ date: '2026-03-11', text: 'Rain', high: 24, low: null, precipitation: 8, uvIndex: 7 }],
    },
  });
});

it('reads warnings, and an empty list of them', () => {
  expect(read(replies.bomAppWarnings)).toMatchObject({
    alerts: [{ from: '2026-03-10T10:00:00.000Z' }],
    flags: { severe: true },
  });
  expect(read({ ...replies.bomAppWarnings, data: [] })).toMatchObject({
    alerts: [],
    flags: { severe: false },
  });
});
