import { expect, test } from 'vitest';
import { flat } from '../fixtures';
import { NOW, read, refusal } from '../reading';

test('reads a whole object', () => {
  expect(read(flat)).toMatchObject({
    code: 'light_snow',
    time: '2026-03-10T11:50:00.000Z',
    temperature: -1.5,
    windBearing: 45,
    isDay: true,
    timeZone: 'Europe/Oslo',
    forecast: {
      hourly: [{ code: 'fog' }, { code: 'clear' }],
      daily: [{ date: '2026-03-11', high: 4, low: 1 }],
    },
    warnings: [],
  });
});

test('converts imperial values, but a written unit wins', () => {
  const values = { temperature: 50, dewPoint: '5 °C', windSpeed: 10, pressure: 30, humidity: 40 };
  expect(read(values, { units: 'imperial' })).toMatchObject({
    temperature: 10,
    dewPoint: 5,
    windSpeed: 4.47,
    pressure: 1015.92,
    humidity: 40,
  });
});

test.each([null, '', 'unavailable', 'N/A', '--', -999, '-9999', NaN])(
  '%j is missing, with no warning',
  (temperature) => {
    expect(read({ temperature, windSpeed: 0 })).toMatchObject({
      temperature: null,
      windSpeed: 0,
      warnings: [],
    });
  },
);

test.each([
  ['pressure', '1,013.2 hPa', 1013.2],
  ['pressure', '1.013,2', 1013.2],
  ['pressure', '1 013', 1013],
  ['temperature', '−4 ℃', -4],
  ['precipitation', '1,254', 1.25],
  ['humidity', 103, 100],
])('reads the %s %j', (name, raw, value) => {
  expect(read({ [name]: raw })[name]).toBe(value);
});

test.each([
  ['temperature', 'warm'],
  ['temperature', 290],
  ['windSpeed', '3 kg'],
  ['visibility', '10,000'],
])('leaves out the %s %j, and says so', (name, raw) => {
  expect(read({ [name]: raw })).toMatchObject({ [name]: null, warnings: [expect.stringContaining(name)] });
});

test('the condition may be words, a code or a Condition', () => {
  expect(read({ code: 'mist' }).code).toBe('mist');
  expect(read({ code: 14 }, { provider: 'cqc' }).code).toBe('heavy_snow');
  expect(read({ condition: read('freezing drizzle').condition }).flags.freezing).toBe(true);
  expect(refusal({ condition: { text: 'Rain' } })).toMatch(/as words/);
});

test('an unknown condition is a warning beside measurements, and a refusal alone', () => {
  expect(read({ condition: 'Blorp', temperature: 3 })).toMatchObject({
    code: 'unknown',
    temperature: 3,
    warnings: [expect.stringContaining('"Blorp"')],
  });
  expect(read({ code: 61, temperature: 3 }).warnings).toEqual([expect.stringContaining('Set provider')]);
  expect(refusal({ condition: 'Blorp' })).toMatch(/not about weather/);
});

test('an error reply is not a flat object', () => {
  expect(refusal({ code: 12, message: 'Quota spent' }, { provider: 'cqc' })).toMatch(/Quota spent/);
});

test.each([
  ['2026-03-10T10:30:00+01:00'],
  ['2026-03-10 15:00:00+0530'],
  ['2026-03-10 09:30 UTC'],
  ['2026/3/10 5:30'],
  ['Tue, 10 Mar 2026 09:30:00 GMT'],
  [1773135000],
  ['1773135000000'],
  [new Date(1773135000000)],
])('reads the time %j', (time) => {
  expect(read({ code: 'fog', time }, { timeZone: 'America/New_York' }).time).toBe('2026-03-10T09:30:00.000Z');
});

test.each(['yesterday', '10/03/2026', '2026-02-30T10:00:00Z', '2026-03-10T25:00Z', new Date(NaN), {}, true])(
  'the time %j does not become now',
  (time) => {
    expect(refusal({ code: 'fog', time })).toMatch(/time cannot be read/);
  },
);

test('no time is now, and a stated isDay wins over the sun', () => {
  expect(read({ ...flat, time: null, isDay: 'false' })).toMatchObject({ time: NOW, isDay: false });
});

test('reads a METAR as the condition, at the time beside it', () => {
  const condition = 'ENZV 311250Z 27010KT 4000 -RA OVC008 06/05 Q0998';
  expect(read({ time: '2021-01-31T12:50:00Z', condition, humidity: 90 })).toMatchObject({
    code: 'light_rain',
    time: '2021-01-31T12:50:00.000Z',
    temperature: 6,
    humidity: 90,
    warnings: [],
  });
});

test.each([
  [{ precipIntensity: 0, temperature: 50, humidity: 0.8 }, /Pirate Weather/],
  [{ temperature: 50, temperature_unit: '°F' }, /Home Assistant/],
  [{ asOf: NOW, windSpeed: 36 }, /WeatherKit/],
  [{ temperature: 50, pressureSurfaceLevel: 30 }, /Tomorrow/],
  [{ temperature: 50, weathercode: 3 }, /Open-Meteo/],
  [{ temp_c: 5, vis_km: 9, condition: { code: 1030 } }, /WeatherAPI/],
])('does not take %j, a part of a reply, for metric', (part, sender) => {
  expect(refusal(part)).toMatch(sender);
});

test('says which field is misnamed', () => {
  expect(read({ condition: 'fog', wind_speed: 3, temp: 4, temperature: 4, battery: 80 })).toMatchObject({
    windSpeed: null,
    warnings: ['The field wind_speed was not read. Name it windSpeed.'],
  });
});

test.each([
  [{ raining: true }, { precipitating: true, raining: true, snowing: false, windy: null }],
  [{ raining: 'off' }, { precipitating: false, raining: false }],
  [{ snowing: false }, { precipitating: null, snowing: false }],
  [
    { precipitating: 1, precipitationRate: 0 },
    { precipitating: true, raining: true },
  ],
  [
    { snowing: true, precipitationRate: 2 },
    { precipitating: true, raining: false, snowing: true },
  ],
  [
    { precipitating: true, condition: 'snow' },
    { raining: false, snowing: true },
  ],
  [{ precipitating: false, precipitationRate: 2 }, { precipitating: true }],
  [
    { condition: 'cloudy', flags: { sunny: false, severe: 'ON' } },
    { sunny: false, severe: true },
  ],
  [{ lightningDistance: 15 }, { thunder: true }],
  [{ lightningDistance: 16 }, { thunder: null }],
])('reads the flags of %j', (fields, flags) => {
  expect(read(fields).flags).toMatchObject(flags);
});
