import { describe, expect, test } from 'vitest';
import { SITE, station } from './support';

/** What a clear sky gives at noon there, in W/m². */
const CLEAR = 920;

test.each([
  [{ temperature: -10, windSpeed: 30 / 3.6 }, -19.5],
  [{ temperature: 32.2, humidity: 70 }, 41],
  [{ temperature: 18, humidity: 70 }, 18],
])('%j feels like %d', (fields, expected) => {
  expect(station().take(0, fields).apparentTemperature).toBeCloseTo(expected, 0);
});

test('cold air has no feels-like temperature without the wind', () => {
  expect(station().take(0, { temperature: -10, humidity: 70 }).apparentTemperature).toBeNull();
});

describe('the pressure', () => {
  test('is brought to sea level by the elevation', () => {
    const report = station({ elevation: 1000 }).take(0, { stationPressure: 898.75 });
    expect(report).toMatchObject({ stationPressure: 898.75, pressure: expect.closeTo(1013.25, 0) });
  });

  test("stays the station's without one", () => {
    expect(station().take(0, 900, 'garden/pressure')).toMatchObject({ stationPressure: 900, pressure: 900 });
  });

  test("of a hand-made barometer is known for the station's by a low first reading, and stays so", () => {
    const { take } = station({ elevation: 400 });
    const reports = [966, 974].map((pressure, step) => take(step * 100, { pressure }));
    expect(reports).toMatchObject([
      { stationPressure: 966, pressure: expect.closeTo(1013, 0) },
      { stationPressure: 974, pressure: expect.closeTo(1021.5, 0) },
    ]);
  });

  test('at sea level stays so in a deep storm', () => {
    const { take } = station({ elevation: 400 });
    take(0, { pressure: 974 });
    expect(take(100, { pressure: 966 })).toMatchObject({ stationPressure: null, pressure: 966 });
  });

  test('is not brought there twice', () => {
    const report = station({ elevation: 1000 }).take(0, 1013, 'garden/pressure');
    expect(report).toMatchObject({
      pressure: null,
      warnings: [expect.stringContaining('Check the elevation')],
    });
  });
});

describe('the sky', () => {
  test.each([
    [{ solarRadiation: CLEAR }, 'clear', true],
    [{ illuminance: CLEAR * 127 }, 'clear', true],
    [{ solarRadiation: CLEAR / 10 }, 'heavy_clouds', false],
    [{ solarRadiation: CLEAR, precipitationRate: 1 }, 'light_rain', true],
    [{ humidity: 100, windSpeed: 0 }, 'unknown', null],
  ])('with %j is %s', (fields, code, sunny) => {
    expect(station(SITE).take(0, fields)).toMatchObject({ code, flags: { sunny, fog: null } });
  });

  test('is not told at night, or without a position', () => {
    expect(station(SITE).take(720, { solarRadiation: 0 })).toMatchObject({
      cloudCover: null,
      flags: { sunny: false },
    });
    expect(station().take(0, { solarRadiation: CLEAR })).toMatchObject({
      cloudCover: null,
      flags: { sunny: null },
    });
  });

  test('loses the sun at once behind one cloud, but is not overcast for it', () => {
    const { take } = station(SITE);
    take(0, { solarRadiation: CLEAR });
    const { cloudCover, flags } = take(0.5, { solarRadiation: CLEAR / 5 });
    expect([cloudCover < 50, flags.sunny]).toEqual([true, false]);
  });

  test('is clear to a dull sensor once five days have shown what it reads', () => {
    const { take } = station(SITE);
    const codes = [0, 1, 2, 3, 4, 5].map(
      (day) => take(day * 1440, { solarRadiation: CLEAR * 0.65 + day }).code,
    );
    expect(codes.map((code) => code === 'clear')).toEqual([false, false, false, false, false, true]);
  });
});

describe('rain', () => {
  test('goes on as a counter, which other readings do not move', () => {
    const { take } = station();
    take(0, { precipitation: 0 }, 'gauge');
    take(5, { precipitation: 1.5 }, 'gauge');
    expect(take(6, { temperature: 9 }, 'shed')).toMatchObject({
      precipitation: null,
      precipitationTotal: 1.5,
    });
  });

  test('is told by a counter alone, and ends', () => {
    const { take, at } = station();
    take(0, { precipitationTotal: 80 });
    expect(take(5, { precipitationTotal: 81 })).toMatchObject({
      code: 'heavy_rain',
      precipitationRate: 6,
      flags: { raining: true },
    });
    expect(at(60)).toMatchObject({ code: 'unknown', precipitationTotal: 81, flags: { raining: false } });
  });

  test("on a wet sensor is snow by another sensor's temperature, and wins over an idle gauge", () => {
    const { take } = station();
    take(0, { temperature: -4, precipitationRate: 0 }, 'mast');
    expect(take(1, 'ON', 'roof/rain')).toMatchObject({
      code: 'light_snow',
      flags: { snowing: true, raining: false },
    });
  });

  test("that Tempest's event began is ended by its next dry minute", () => {
    const { take } = station();
    expect(take(0, { type: 'evt_precip', serial_number: 'S', evt: [] }).flags.raining).toBe(true);
    const dry = {
      type: 'obs_sky',
      serial_number: 'S',
      obs: [[Date.parse('2026-06-21T12:01Z') / 1000, 9, 0, 0]],
    };
    expect(take(1, dry).flags.raining).toBe(false);
  });
});

test('a strike is thunder for a quarter of an hour, and is not missed after it', () => {
  const { take, at } = station();
  take(0, { lightningDistance: 5 });
  expect([at(15).flags.thunder, at(16).flags.thunder, at(200).warnings]).toEqual([true, null, []]);
});
