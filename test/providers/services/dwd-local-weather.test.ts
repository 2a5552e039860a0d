import { expect, test } from 'vitest';
import { dwd } from '../fixtures';
import { read } from '../reading';

test("reads the node's default fields, which hold no condition", () => {
  expect(read({ payload: dwd })).toMatchObject({
    code: 'unknown',
    source: 'dwd-local-weather/MUSTERSTADT',
    temperature: 4.2,
    windSpeed: 3.4,
    precipitationProbability: 40,
    precipitation: null,
  });
});

test('reads additional fields', () => {
  expect(read({ ...dwd, ww: 61, PPPP: 101_200, FX1: 9, Td: 274.15 })).toMatchObject({
    code: 'light_rain',
    pressure: 1012,
    windGust: 9,
    dewPoint: 1,
  });
  expect(read({ ...dwd, ww: 2.4, Neff: 100, Td: 1 })).toMatchObject({ code: 'heavy_clouds', dewPoint: 1 });
});

test('a code that the node interpolated is no code', () => {
  expect(read({ ...dwd, ww: 45.5 })).toMatchObject({
    code: 'unknown',
    warnings: [expect.stringContaining('>ww')],
  });
});

test('a look ahead is a forecast, not the present', () => {
  expect(read({ ...dwd, forecast_dt: dwd.forecast_dt + 3_600_000 })).toMatchObject({
    temperature: null,
    forecast: { hourly: [{ time: '2026-03-10T13:00:00.000Z', temperature: 4.2 }] },
  });
});
