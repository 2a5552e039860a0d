import { expect, test } from 'vitest';
import { createStation } from '../../../src';
import { known, NOW, read, refusal } from '../reading';

test.each([
  ['its own time', { obsTime: '2026-03-10T09:00+08:00', temp: 9, feelsLike: 7, windSpeed: 18 }],
  ['a humidity from 0 to 1', { icon: 'cloudy', temperature: 50, humidity: 0.8, windSpeed: 12 }],
  ['a visibility in kilometres', { description: 'Cloudy', temperature: 9, visibility: 10 }],
  ['a block of wind', { skycon: 'CLOUDY', temperature: 40, wind: { speed: 20, dir: 90, gust: 30 } }],
  ['a number for a code, and its text', { code: 26, text: 'Cloudy', temperature: 45 }],
  ['a legal notice', { copyright: 'The Met Bureau', temperature: 10, windSpeed: 18 }],
  ['a list of days', { temperature: 41, wind: 11, feels: 38, rh: 70, forecast: [{ day: 1 }] }],
  [
    'a condition among names of its own',
    { condition: 'wet-snow', icon: 'x', temp: 1, feels_like: -3, wind_speed: 9, wind_dir: 'n' },
  ],
  [
    "a station's name and place",
    { stationId: 'X1', lat: 52, airTemp: 5, relativeHumidity: 80, windSpeed: 18, windDirection: 200 },
  ],
])('refuses the reply of another service, which has %s', (_, reply) => {
  expect(refusal(reply)).toMatch(/reply is not read/);
});

const FLAT_OBJECTS = [
  { temperature: 5, humidity: 80 },
  { time: '2026-03-10 11:30', temperature: 5, pressure: 1003 },
  { temperature: 5, windSpeed: 4 },
  { condition: 'light rain', windGust: 7 },
  { code: 'fog', visibility: 300 },
];
const EXTRAS = Object.entries({
  icon: '10d',
  summary: 'Wet',
  city: 'Ely',
  sunrise: '06:30',
  observationTime: '11:20',
  feelsLike: 2,
  windDirection: 200,
  chanceOfRain: 40,
  history: [{ at: 1 }],
  co2: 420,
  note: 'By the shed',
});

test.each(FLAT_OBJECTS)('%j is read the same with any two keys of the user’s own', (flat) => {
  const { time, code, ...report } = read(flat);
  for (const first of EXTRAS)
    for (const second of EXTRAS)
      expect(read({ ...flat, ...Object.fromEntries([first, second]) })).toMatchObject({
        time,
        code,
        ...known(report),
      });
});

test('any number of labels may stand beside a Report’s names', () => {
  const labels = { icon: '04d', summary: 'Dull', text: 'Dull', city: 'Ely', country: 'GB', sunset: 1 };
  expect(read({ ...labels, temperature: 5, windSpeed: 4 })).toMatchObject({ windSpeed: 4, warnings: [] });
});

test('a wind that may be a service’s is read, with a warning until units is set', () => {
  const fields = { weatherType: 'Rain', temperature: 5, windSpeed: 12 };
  expect(read(fields).warnings).toEqual([expect.stringMatching(/taken as m\/s/)]);
  expect(read(fields, { units: 'metric' })).toMatchObject({ windSpeed: 12, warnings: [] });
});

test.each([
  [{ temperature: 5, windSpeed: 18, units: { temperature: 'C', wind: 'km/h', rain: 'mm' } }, 5],
  [{ temperature: 41, windSpeed: 10, units: 'imperial', summary: 'Dull' }, 4.47],
  [{ temperature: 5, windSpeed: 10, speedUnit: 'kn' }, 5.14],
])('%j is read in the units that it states', (fields, windSpeed) => {
  expect(read(fields)).toMatchObject({ temperature: 5, windSpeed });
});

test('a garden station that also measures the soil or its own power is weather', () => {
  expect(read({ temperature: 5, humidity: 80, soilMoisture: 30, power: 0.4 }).temperature).toBe(5);
});

test('a station takes a thermometer that measures CO₂ for a room’s', () => {
  const { err } = createStation({}).take({ payload: { temperature: 21, co2: 700 } }, NOW);
  expect(err.message).toMatch(/indoors/);
});

test('a flat object that was made of a Zigbee message is read by its names', () => {
  const message = { topic: 'zigbee2mqtt/gauge', payload: { precipitationTotal: 44, linkquality: 80 } };
  expect(read(message).precipitationTotal).toBe(44);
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
