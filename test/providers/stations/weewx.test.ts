import { expect, test } from 'vitest';
import { weewx } from '../fixtures';
import { read } from '../reading';

test('reads the unit of each key', () => {
  expect(read({ ...weewx, outTemp_max: '30' })).toMatchObject({
    code: 'unknown',
    time: '2026-03-10T11:55:00.000Z',
    temperature: 6.5,
    humidity: 80,
    pressure: 1009,
    windSpeed: 10,
    precipitation: 0.2,
    precipitationToday: 4,
    precipitationRate: 3,
    pm25: 9,
    warnings: [],
  });
});

test.each([
  [1, { temperature: -7.78, windSpeed: 8.05, precipitationToday: 25.4 }],
  [16, { temperature: 18, windSpeed: 5, precipitationToday: 10 }],
  [17, { temperature: 18, windSpeed: 18, precipitationToday: 1 }],
])('with bare keys, follows usUnits %i', (usUnits, values) => {
  expect(read({ usUnits, outTemp: 18, windSpeed: 18, dayRain: 1 })).toMatchObject(values);
});

test('with neither, leaves out what the setting cannot settle', () => {
  const packet = { outTemp: 18, windSpeed: 18 };
  expect(read(packet)).toMatchObject({ temperature: null, warnings: [expect.stringContaining('units')] });
  expect(read(packet, { units: 'metric' })).toMatchObject({
    temperature: 18,
    windSpeed: null,
    warnings: [expect.stringContaining('usUnits')],
  });
});

test("a key's unit wins over usUnits, also when it is spelt out or not known", () => {
  expect(
    read({ usUnits: 1, outTemp_degree_C: 5, windSpeed_km_per_hour: 36, windGust_furlong_per_day: 9 }),
  ).toMatchObject({ temperature: 5, windSpeed: 10, windGust: null });
});

test('reads a packet that holds only the wind', () => {
  expect(read({ windSpeed_kph: 18, windDir: 200 })).toMatchObject({ windSpeed: 5, windBearing: 200 });
});
