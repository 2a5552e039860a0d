import { expect, test } from 'vitest';
import { read, refusal } from '../reading';

test.each([
  ['its own time', { obsTime: '2026-03-10T09:00+08:00', temp: 9, windSpeed: 18 }],
  ['descriptions', { icon: 'cloudy', summary: 'Cloudy', temperature: 50, windSpeed: 12 }],
  [
    'a sky among other names',
    { skycon: 'CLOUDY', temperature: 4, humidity: 0.6, dswrf: 80, wind: { speed: 20 } },
  ],
  ['a number for a code, and its text', { code: 26, text: 'Cloudy', temperature: 45 }],
  ['a place and a wind', { city: 'Ely', weatherType: 'Rain', temperature: 50, windSpeed: 12 }],
  ['a list of days', { temperature: 41, wind: 11, feels: 38, forecast: [{ day: 1 }] }],
  [
    'a condition among names of its own',
    { condition: 'wet-snow', icon: 'x', temp: 1, feels_like: -3, wind_dir: 'n' },
  ],
])('refuses the reply of another service, which has %s', (_, reply) => {
  expect(refusal(reply)).toMatch(/service that is not read/);
});

test('parallel lists are no measurements', () => {
  expect(refusal({ start: 1, temperature: [51, 49] })).toMatch(/not read|not a known kind/);
});

test('the status of a request is no weather code', () => {
  const options = { provider: 'openweathermap' };
  expect(refusal({ code: '200', result: { sky: 'fine' } }, options)).toMatch(/not a known kind/);
  expect(read({ code: 200, temperature: 20, meta: { id: 1 } }, options).code).toBe('thunderstorm');
});

test.each([
  { temperature: 5, description: 'By the shed' },
  { temperature: 5, humidity: 80, city: 'Ely', country: 'GB' },
  { temperature: 5, altitude: 410, loops: 3, gas: 9000, probe: 2, rssi: -60 },
  { temperature: 5, condition: 'rain', icon: '10d', description: 'Rain', city: 'Ely', sunrise: 1, temp: 5 },
])('reads a user’s own object with more than it needs: %j', (fields) => {
  expect(read(fields).temperature).toBe(5);
});

test.each([' ', ',', ';'])('a row of readings joined by %j is no phrase, whatever name it holds', (gap) => {
  const readings = Array.from({ length: 20 }, (_, index) => index * 3);
  expect(refusal([...readings, 'Snow', ...readings].map((part) => ` ${part}`).join(gap))).toMatch(
    /not about weather/,
  );
});
