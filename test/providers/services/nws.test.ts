import { expect, it } from 'vitest';
import * as replies from './replies/nws';
import { column, read } from './support';

const { nwsObservation, nwsPeriod } = replies;

it('reads an observation in its stated units', () => {
  expect(read(nwsObservation())).toMatchObject({
    code: 'light_rain',
    time: '2026-03-10T10:15:00.000Z',
    isDay: false,
    temperature: 0,
    windSpeed: 10,
    windBearing: 270,
    pressure: 1013,
    longitude: -105,
  });
  expect(read(nwsObservation({ windSpeed: { unitCode: 'unit:m_s-1', value: 36 } })).windSpeed).toBe(36);
});

it('reads JSON-LD too', () => {
  expect(read(nwsObservation().properties).code).toBe('light_rain');
});

it('drops a value that failed quality control', () => {
  const temperature = { unitCode: 'wmoUnit:degC', value: 45, qualityControl: 'X' };
  expect(read(nwsObservation({ temperature })).temperature).toBeNull();
});

it('takes the newest of a list, wherever it stands', () => {
  const newest = nwsObservation({ timestamp: '2026-03-10T10:25:00+00:00', textDescription: 'Fog' });
  expect(read({ features: [nwsObservation(), newest, nwsObservation()] }).code).toBe('fog');
});

it.each(['', 'Xyzzy'])('falls back on the icon for the words "%s"', (textDescription) => {
  expect(read(nwsObservation({ textDescription }))).toMatchObject({ code: 'heavy_rain', warnings: [] });
});

it('makes a day of its daytime and the night that follows', () => {
  const { forecast, timeZone } = read(replies.nwsForecast);
  expect(timeZone).toBe('-06:00');
  expect(forecast.daily).toMatchObject([
    { date: '2026-03-10', code: 'light_rain', high: 10, low: 0, precipitationProbability: 90 },
  ]);
});

it('does not pass a half day’s extreme off as the temperature', () => {
  expect(column(read(replies.nwsForecast).forecast.hourly, 'temperature')).toEqual([null, null, null]);
});

it.each([
  [{ temperature: 50 }, 10, 4.47],
  [{ temperature: 5, temperatureUnit: 'C', windSpeed: '9 to 18 km/h' }, 5, 5],
  [
    {
      temperature: { unitCode: 'wmoUnit:degC', value: 5 },
      windSpeed: { unitCode: 'wmoUnit:km_h-1', minValue: 9, maxValue: 18 },
    },
    5,
    5,
  ],
])('reads an hour with %j', (values, temperature, windSpeed) => {
  const dewpoint = { unitCode: 'wmoUnit:degC', value: 2 };
  const periods = [nwsPeriod('10T04', '10T05', { shortForecast: 'Cloudy', dewpoint, ...values })];
  expect(read({ properties: { periods } })).toMatchObject({
    temperature,
    windSpeed,
    windBearing: 225,
    dewPoint: 2,
  });
});

it('reads an icon’s two halves and percentages', () => {
  expect(read('night/sct/rain_showers,20', { provider: 'nws' })).toMatchObject({
    code: 'heavy_rain_showers',
    isDay: false,
    condition: { likelihood: 0.2 },
    flags: { raining: false },
  });
});

it('says which address to request in place of a point', () => {
  expect(() => read({ properties: { gridId: 'BOU', gridX: 1, gridY: 2 } })).toThrow(/forecast\/hourly/);
});

it.each([undefined, 'nws'])('reads an icon address by itself, with the provider %s', (provider) => {
  expect(read('https://api.weather.gov/icons/land/night/snow?size=small', { provider })).toMatchObject({
    code: 'heavy_snow',
    isDay: false,
  });
});

it.each([
  ['V', 7],
  ['X', null],
  ['qc:B', null],
])('obeys the quality mark %s', (qualityControl, expected) => {
  const temperature = { unitCode: 'wmoUnit:degC', value: 7, qualityControl };
  const properties = { timestamp: '2026-03-10T10:00:00Z', textDescription: 'Clear', temperature };
  expect(read({ properties }).temperature).toBe(expected);
});
