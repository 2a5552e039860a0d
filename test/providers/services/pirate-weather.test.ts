import { expect, it } from 'vitest';
import * as replies from './replies/pirate-weather';
import { epoch, read } from './support';

const reply = replies.pirateWeather;
const withPresent = (values) => ({ ...reply, currently: { ...reply.currently, ...values } });

it.each([
  ['si', 50, 18, 10_000, 0.05],
  ['ca', 50, 5, 10_000, 0.05],
  ['uk', 50, 8.05, 16_093, 0.05],
  ['uk2', 50, 8.05, 16_093, 0.05],
  ['us', 10, 8.05, 16_093, 1.27],
])('reads %s units', (units, temperature, windSpeed, visibility, precipitationRate) => {
  expect(read({ ...reply, flags: { units } })).toMatchObject({
    temperature,
    windSpeed,
    visibility,
    precipitationRate,
    humidity: 50,
    pressure: null,
  });
});

it('needs the setting where the flags were excluded', () => {
  const bare = { ...reply, flags: undefined };
  expect(read(bare)).toMatchObject({
    temperature: null,
    humidity: 50,
    warnings: [expect.stringMatching(/units/)],
  });
  expect(read(bare, { units: 'imperial' }).temperature).toBe(10);
});

it('grades rain by its rate, but leaves an override as it is', () => {
  expect(read(reply).code).toBe('light_rain');
  expect(read(withPresent({ precipIntensity: 9 })).text).toBe('Heavy rain');
  expect(read(reply, { overrides: { rain: 'heavy_rain' } }).code).toBe('heavy_rain');
});

it('sets no flag for a rate that is only possible', () => {
  const report = read(withPresent({ icon: 'cloudy', precipIntensity: 2, precipProbability: 0.1 }));
  expect(report).toMatchObject({ precipitationRate: null, flags: { raining: false } });
});

it('gives a windy hour the sky of its cloud cover', () => {
  expect(read(withPresent({ icon: 'wind', cloudCover: 0 }))).toMatchObject({
    code: 'clear',
    flags: { windy: true },
  });
});

it('gives amounts of water, and days in a half-hour zone', () => {
  expect(read(reply)).toMatchObject({
    timeZone: '+05:30',
    forecast: {
      hourly: [{ precipitation: 2 }],
      daily: [{ date: '2026-03-10', isDay: true, high: 20, low: 5, precipitation: 12 }],
    },
  });
});

it.each([
  ['2026-03-08T00:00:00-05:00', '2026-03-09T00:00:00-04:00'],
  ['2026-11-01T00:00:00-04:00', '2026-11-02T00:00:00-05:00'],
])('dates the days around the clock change of %s', (...midnights) => {
  const daily = { data: midnights.map((midnight) => ({ time: epoch(midnight), icon: 'cloudy' })) };
  expect(read({ timezone: 'America/New_York', daily }, { now: midnights[0] }).forecast.daily).toMatchObject(
    midnights.map((midnight) => ({ date: midnight.slice(0, 10), time: new Date(midnight).toISOString() })),
  );
});

it.each([
  [{ icon: 'sleet', precipType: 'ice', precipIntensity: 3 }, 'Freezing rain'],
  [{ icon: 'sleet', precipType: 'sleet', precipIntensity: 3 }, 'Sleet'],
  [{ icon: 'fog', summary: 'Smoke', visibility: 0.5 }, 'Smoke'],
  [{ icon: 'fog', summary: 'Foggy', visibility: 2 }, 'Fog'],
  [{ icon: 'fog', summary: '霾', visibility: 6, temperature: 25, dewPoint: 5 }, 'Haze'],
  [{ icon: 'fog', visibility: 3, temperature: 6, dewPoint: 5 }, 'Mist'],
  [{ icon: 'fog', visibility: 0.3, temperature: 6, dewPoint: 5 }, 'Fog'],
])('tells apart what one icon stands for: %j', (values, text) => {
  const currently = { time: replies.pirateWeather.currently.time, ...values };
  expect(read({ ...replies.pirateWeather, currently }).text).toBe(text);
});
