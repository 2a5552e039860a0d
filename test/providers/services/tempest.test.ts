import { expect, it } from 'vitest';
import { Ignored } from '../../../src/providers/tools/senders';
import * as replies from './replies/tempest';
import { read } from './support';

const { tempestForecast, tempestBroadcast, tempestStation } = replies;

it('reads the forecast, with the intensity from its words', () => {
  expect(read(tempestForecast())).toMatchObject({
    code: 'light_rain',
    precipitationToday: 2,
    forecast: {
      hourly: [{ isDay: false, precipitation: 0.5, flags: { snowing: false } }],
      daily: [{ date: '2026-03-10', high: 12 }],
    },
  });
});

it.each([
  ['mps', 9],
  ['kph', 2.5],
  ['mph', 4.02],
  ['kts', 4.63],
  ['bft', 22.57],
  ['lfm', 0.05],
])('reads wind in %s', (units_wind, windSpeed) => {
  expect(read(tempestForecast({ units_wind })).windSpeed).toBe(windSpeed);
});

it('reads °F and inches', () => {
  expect(read(tempestForecast({ units_temp: 'f', units_precip: 'in' }))).toMatchObject({
    temperature: 10,
    precipitationToday: 50.8,
  });
});

it('reads a station as metric, whatever its owner likes shown', () => {
  expect(read(tempestStation)).toMatchObject({
    code: 'unknown',
    temperature: 10,
    windSpeed: 2,
    pressure: 1010,
    precipitationRate: 3,
    precipitationToday: 4,
  });
});

it('reads a UDP broadcast, whose rain sets the flags only', () => {
  expect(read(Buffer.from(JSON.stringify(tempestBroadcast)))).toMatchObject({
    code: 'unknown',
    temperature: -1,
    humidity: 85,
    windSpeed: 2,
    windGust: 4,
    illuminance: 12_000,
    precipitationRate: 6,
    precipitationToday: null,
    flags: { snowing: true },
  });
});

it('takes the newest of a device’s observations, over its own interval', () => {
  const [row] = tempestBroadcast.obs;
  const later = [row[0] + 300, ...row.slice(1, 17), 5, 7];
  expect(read({ type: 'obs_st', obs: [row, later] })).toMatchObject({
    precipitationRate: 1.2,
    precipitationToday: 7,
  });
});

it('reads the older Air and Sky', () => {
  const [[time]] = tempestBroadcast.obs;
  expect(read({ type: 'obs_air', obs: [[time, 990, 12, 60, 0, 0, 3.4, 1]] })).toMatchObject({
    temperature: 12,
    precipitationRate: null,
  });
  expect(
    read({ type: 'obs_sky', obs: [[time, 900, 1, 0, 1, 2, 3, 90, 3.1, 1, 10, null, 0, 3]] }),
  ).toMatchObject({ windSpeed: 2, precipitationRate: 0 });
});

it('names the remedy for other broadcasts and for a silent station', () => {
  expect(() => read({ type: 'hub_status', serial_number: 'HB-00000001' })).toThrow(Ignored);
  expect(() => read({ ...tempestStation, obs: [] })).toThrow(/online/);
});

it("passes over the WebSocket's greeting", () => {
  expect(() => read({ type: 'connection_opened' })).toThrow(/not an observation/);
});
