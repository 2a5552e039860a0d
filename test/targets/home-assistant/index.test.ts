import { expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { toHomeAssistant } from '../../../src';
import { weatherTemplate } from '../../../src/targets/home-assistant/template';
import { fullSummary, reportOf } from '../../support/published';

const FULL = fullSummary('2026-03-01T12:00:00.000Z');

test.each([
  ['rain', true, 'rainy'],
  ['heavy rain', true, 'pouring'],
  ['freezing rain', true, 'snowy-rainy'],
  ['clear', true, 'sunny'],
  ['clear', false, 'clear-night'],
  ['cloudy and windy', true, 'windy-variant'],
  ['smoke', true, 'exceptional'],
  ['unknown', true, null],
])('%s (by day: %s) is %s', (phrase, isDay, word) => {
  expect(toHomeAssistant(reportOf(phrase, { isDay })).condition).toBe(word);
});

test('has every key whatever is known, and names its units', () => {
  const imperial = toHomeAssistant(FULL, { units: 'imperial' });
  expect(imperial).toMatchObject({
    temperature: 68,
    temperature_unit: '°F',
    visibility: 5,
    visibility_unit: 'mi',
  });
  expect(toHomeAssistant(FULL)).toMatchObject({
    visibility: 8.047,
    visibility_unit: 'km',
    wind_gust_speed: 15,
  });
  const empty = toHomeAssistant(reportOf('unknown'));
  expect(Object.keys(empty)).toEqual(Object.keys(imperial));
  expect(empty).toMatchObject({ code: null, description: null, temperature: null, raining: null });
});

test("a day has the weather entity's keys, at its noon", () => {
  expect(toHomeAssistant(FULL, { units: 'imperial' }).forecast_daily[0]).toEqual({
    datetime: '2026-03-01T12:00:00+00:00',
    condition: 'snowy',
    temperature: 41,
    templow: 23,
    precipitation: 0.1,
    precipitation_probability: 60,
    humidity: 52,
    cloud_coverage: 80,
    pressure: 29.92,
    uv_index: 3,
    wind_bearing: 270,
    wind_speed: 22.37,
    native_apparent_temperature: 66.2,
    native_dew_point: 50,
    native_wind_gust_speed: 33.55,
  });
});

test('a long forecast is cut to what the recorder keeps', () => {
  const hours = toHomeAssistant(FULL).forecast_hourly;
  expect(hours.length).toBeGreaterThan(40);
  expect(JSON.stringify(hours).length).toBeLessThan(16_000);
});

test('overrides hold in forecasts too, a finer one first, and the sun still sets', () => {
  const overrides = [
    { match: 'light_rain', condition: 'pouring' },
    { match: 'drizzle', condition: 'cloudy' },
    { match: 'broken_clouds', condition: 'sunny' },
    { match: 'heavy_snow', condition: 'exceptional' },
  ];
  const word = (phrase) => toHomeAssistant(reportOf(phrase, { isDay: false }), { overrides }).condition;
  expect(['light rain', 'drizzle', 'broken_clouds', 'fog'].map(word)).toEqual([
    'pouring',
    'cloudy',
    'clear-night',
    'fog',
  ]);
  expect(toHomeAssistant(FULL, { overrides }).forecast_daily[0].condition).toBe('exceptional');
});

test.each(['A: "b" #c', 'A\nb\u2028\u0085', "O'Hare \\"])('the name %j stays text in the YAML', (title) => {
  const yaml = weatherTemplate(
    { deviceId: 'weather_a', entityPrefix: 'a_weather', title },
    'metric',
    '2025.4',
  );
  expect(parseYaml(yaml).template[0].weather[0].name).toBe(`${title} weather`);
});

test.each([
  ['2025.4', 'template', 'wind_bearing_template', false],
  ['2026.1', 'template weather_a', 'wind_bearing_template', true],
  ['2026.2', 'template weather_a', 'wind_bearing', true],
])('the YAML for release %s has the keys that it takes', (release, section, key, hidesNone) => {
  const yaml = weatherTemplate(
    { deviceId: 'weather_a', entityPrefix: 'a_weather', title: 'A' },
    'metric',
    release,
  );
  expect(parseYaml(yaml)[section][0].weather[0][key].includes("'nan'")).toBe(hidesNone);
});
