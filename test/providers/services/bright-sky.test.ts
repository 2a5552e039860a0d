import { expect, it } from 'vitest';
import * as replies from './replies/bright-sky';
import { read } from './support';

const { brightSkyCurrent } = replies;

it('reads the present in both unit systems', () => {
  const expected = {
    code: 'light_clouds',
    temperature: 10,
    pressure: 1010,
    windSpeed: 5,
    timeZone: '+01:00',
    latitude: 52.5,
  };
  expect(read(brightSkyCurrent())).toMatchObject(expected);
  expect(
    read(brightSkyCurrent({ temperature: 283.15, pressure_msl: 101_000, wind_speed_10: 5 })),
  ).toMatchObject(expected);
});

it('does not take "dry" for a clear sky', () => {
  expect(read(brightSkyCurrent({ icon: null }))).toMatchObject({ code: 'unknown', warnings: [] });
});

it.each([
  [0.05, 'light_rain'],
  [0, 'light_clouds'],
])('lets rain overrule the icon only while it is measured: %d mm', (precipitation_10, code) => {
  expect(read(brightSkyCurrent({ condition: 'rain', precipitation_10, precipitation_60: 2 })).code).toBe(
    code,
  );
});

it('keeps the icon in forecast hours, and moves amounts to their hour', () => {
  expect(read(replies.brightSkyHours).forecast.hourly).toMatchObject([
    { code: 'light_clouds', precipitation: 0.1, precipitationProbability: 20 },
    { code: 'light_clouds', precipitation: null },
  ]);
});

it('moves the rain icon and the mean wind to their hour too', () => {
  const [first, second] = replies.brightSkyHours.weather;
  const weather = [
    { ...first, condition: 'dry', precipitation: 0, wind_speed: 0 },
    { ...second, icon: 'rain', precipitation: 3, wind_speed: 36 },
  ];
  expect(read({ ...replies.brightSkyHours, weather }).forecast.hourly).toMatchObject([
    { text: 'Rain', precipitation: 3, windSpeed: 10 },
    { code: 'unknown', windSpeed: null },
  ]);
});

it('does not take a station that cannot see the sky for a clear one', () => {
  const clear = (cloud_cover) => read(brightSkyCurrent({ icon: 'clear-night', cloud_cover }));
  expect(clear(null)).toMatchObject({ code: 'unknown', isDay: false, temperature: 10 });
  expect(clear(0).code).toBe('clear');
});
