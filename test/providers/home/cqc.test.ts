import { expect, test } from 'vitest';
import { CQC_ICONS, toCqc } from '../../../src/targets/cqc';
import { cqc, flat } from '../fixtures';
import { read } from '../reading';

test.each([...new Set(Object.values(CQC_ICONS))])('icon %i comes back as itself', (icon) => {
  expect(toCqc(read(icon, { provider: 'cqc' }))['WEATH#CurIcon']).toBe(icon);
});

test('reads the fields, in the units of the barometer', () => {
  expect(read(cqc)).toMatchObject({
    code: 'thunderstorm',
    flags: { thunder: false },
    time: '2026-03-10T11:30:00.000Z',
    temperature: 20,
    pressure: 1015.92,
    humidity: null,
    forecast: {
      daily: [
        { date: '2026-03-10', code: 'heavy_rain', high: 25 },
        { date: '2026-03-11', code: 'heavy_snow' },
      ],
    },
    warnings: [],
  });
});

test('with no barometer, a temperature needs the units setting', () => {
  const fields = { CurTemp: 20, CurBaro: 0, CurIcon: 32, CurCondText: 'Blorp' };
  expect(read(fields)).toMatchObject({
    code: 'clear',
    temperature: null,
    pressure: null,
    warnings: [expect.stringContaining('units')],
  });
  expect(read(fields, { units: 'metric' }).temperature).toBe(20);
});

test('reads what toCqc writes', () => {
  const fields = toCqc(read({ ...flat, temperature: 10, pressure: 990 }), { scale: 'F' });
  expect(read(fields, { timeZone: 'Europe/Oslo' })).toMatchObject({
    code: 'light_snow',
    time: '2026-03-10T11:50:00.000Z',
    temperature: 10,
    forecast: { daily: [{ date: '2026-03-11', code: 'heavy_rain' }] },
  });
});

test("a driver's defaults are not weather", () => {
  expect(read(toCqc(read('unknown')), { units: 'metric' })).toMatchObject({
    code: 'unknown',
    temperature: null,
    precipitationToday: null,
  });
});
