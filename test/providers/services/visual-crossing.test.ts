import { expect, it } from 'vitest';
import * as replies from './replies/visual-crossing';
import { read } from './support';

const reply = replies.visualCrossing;

it.each([
  ['metric', 50, 5, 10_000],
  ['imperial', 10, 8.05, 16_093],
  [undefined, null, null, null],
])('reads the units setting %s', (units, temperature, windSpeed, visibility) => {
  expect(read(reply, { units })).toMatchObject({
    code: 'clear',
    isDay: false,
    temperature,
    windSpeed,
    visibility,
    pressure: 1012,
  });
});

it('tells the base units by their kelvins', () => {
  const currentConditions = { ...reply.currentConditions, temp: 283.15 };
  expect(read({ ...reply, currentConditions, days: [] })).toMatchObject({
    temperature: 10,
    windSpeed: 18,
    warnings: [],
  });
});

it('grades a day by its wettest hour', () => {
  expect(read(reply, { units: 'metric' }).forecast).toMatchObject({
    hourly: [{ code: 'light_rain_showers' }],
    daily: [{ date: '2026-03-10', code: 'light_rain', precipitation: 3 }],
  });
});

it.each([
  [{ icon: 'rain', preciptype: ['freezingrain'] }, 'Freezing rain'],
  [{ icon: 'cloudy', preciptype: ['freezingrain'] }, 'Cloudy'],
  [{ conditions: 'Snow, Overcast' }, 'Snow'],
])('reads %j as %s', (currentConditions, text) => {
  expect(read({ queryCost: 1, currentConditions }).text).toBe(text);
});
