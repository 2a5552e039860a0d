import { expect, it } from 'vitest';
import * as replies from './replies/tomorrow-io';
import { read } from './support';

const { tomorrowRealtime, tomorrowForecast } = replies;

it.each([
  [1010, 50, 10],
  [30, 10, 4.47],
])('tells the units by a pressure of %d', (pressureSeaLevel, temperature, windSpeed) => {
  expect(read(tomorrowRealtime({ pressureSeaLevel }))).toMatchObject({
    code: 'clear',
    temperature,
    windSpeed,
  });
});

it('needs the setting where there is no pressure', () => {
  expect(read(tomorrowRealtime())).toMatchObject({
    temperature: null,
    humidity: 40,
    warnings: [expect.stringMatching(/units/)],
  });
  expect(read(tomorrowRealtime(), { units: 'imperial' }).temperature).toBe(10);
});

it('takes the present from this minute, and from the hour once the minutes are over', () => {
  expect(read(tomorrowForecast)).toMatchObject({
    code: 'light_snow',
    temperature: 2,
    precipitationRate: 0.5,
  });
  const minutely = [{ ...tomorrowForecast.timelines.minutely[0], time: '2026-03-10T09:00:00Z' }];
  expect(read({ timelines: { ...tomorrowForecast.timelines, minutely } }).temperature).toBe(3);
});

it('counts snow as water, and finds the zone from the day’s start at 06:00', () => {
  expect(read(tomorrowForecast)).toMatchObject({
    timeZone: '+11:00',
    forecast: {
      hourly: [{ precipitation: 3 }],
      daily: [{ date: '2026-03-10', code: 'heavy_rain', high: 4, low: 0, precipitation: 6 }],
    },
  });
});

it('reads timelines, and makes no day’s amount from a mean rate', () => {
  expect(read(replies.tomorrowTimelines)).toMatchObject({
    temperature: 10,
    forecast: {
      hourly: [{ precipitation: 2.54 }],
      daily: [{ code: 'light_rain', high: 15, precipitation: null }],
    },
  });
});
