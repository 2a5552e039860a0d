import { expect, test } from 'vitest';
import { rtl433 } from '../fixtures';
import { NOW, read, refusal } from '../reading';

test.each([77, '5, 77', 'maker-mast', 'Maker-Mast-77'])(
  'reads the sensor that %j names, at its arrival',
  (sensorId) => {
    expect(read(rtl433, { sensorId })).toMatchObject({
      source: 'rtl_433/Maker-Mast-77',
      time: NOW,
      temperature: 0,
      humidity: 100,
      windSpeed: 5,
      precipitation: null,
      precipitationTotal: 812.4,
      warnings: [],
    });
  },
);

test('with no sensorId, says which to set', () => {
  expect(read(rtl433).warnings).toEqual([expect.stringContaining('Set sensorId to 77')]);
});

test("refuses a neighbour's sensor", () => {
  expect(refusal(rtl433, { sensorId: 7 })).toMatch(/Maker-Mast-77.*sensorId/);
});

test.each([
  { model: 'Car', type: 'TPMS', id: 1, temperature_C: 30 },
  { model: 'Fineoffset-WH32B', id: 1, temperature_C: 21 },
  { model: 'Probe', id: 1, temperature_C: 8, moisture: 30 },
  { model: 'Doorbell', id: 1, button: 1, code: 12 },
])('refuses a $model', (event) => {
  expect(refusal({ time: rtl433.time, ...event })).toMatch(/no outdoor weather/);
});

test('takes a time that names its zone, and no humidity of 0', () => {
  expect(read({ ...rtl433, time: '2026-03-10T06:59:00-0500', humidity: 0 })).toMatchObject({
    time: '2026-03-10T11:59:00.000Z',
    humidity: null,
  });
});

test("does not guess an old version's units", () => {
  const report = read({ model: 'Old', id: 1, mic: 'CRC', temperature: 20 }, { sensorId: 1 });
  expect(report).toMatchObject({ temperature: null, warnings: [expect.stringContaining('units')] });
});

test('reads the names of old versions', () => {
  expect(
    read({ model: 'Old', uv_sensor_id: 9, direction_deg: '90', wind_speed_km_h: 18, gust_speed_km_h: 36 }),
  ).toMatchObject({ source: 'rtl_433/Old-9', windBearing: 90, windSpeed: 5, windGust: 10 });
});

test('two channels of one id are two sources', () => {
  const sources = [1, 2].map((channel) => read({ ...rtl433, channel }, { sensorId: 'Maker-Mast-77' }).source);
  expect(sources).toEqual(['rtl_433/Maker-Mast-77/1', 'rtl_433/Maker-Mast-77/2']);
});

test('refuses a corrupt packet, and a freezer', () => {
  expect(refusal({ ...rtl433, humidity: 255 })).toMatch(/corrupt/);
  expect(refusal({ ...rtl433, model: 'Oria-WA150KM' })).toMatch(/no outdoor weather/);
});

test('reads a strike, but not the distance that is repeated after it', () => {
  const sensor = { model: 'Maker-Flash', id: 1, mic: 'CRC', storm_dist_km: 8, strike_count: 2 };
  expect(read({ ...sensor, state: 'strike' })).toMatchObject({
    lightningDistance: 8,
    flags: { thunder: true },
  });
  expect(refusal({ ...sensor, state: 'noise' })).toMatch(/no outdoor weather/);
});
