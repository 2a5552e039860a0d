import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createStation, parse } from '../../src';
import { NOON, SITE, station } from './support';

describe('with no rows', () => {
  test('each field keeps its own time, and ends by itself', () => {
    const { take, at } = station({ maxAgeMinutes: 30 });
    take(0, 9, 'mast/windGust');
    expect(take(20, 4, 'garden/temp').fieldTimes).toEqual({
      windGust: '2026-06-21T12:00:00.000Z',
      temperature: '2026-06-21T12:20:00.000Z',
    });
    expect(at(31)).toMatchObject({
      windGust: null,
      temperature: 4,
      warnings: [expect.stringMatching(/silent: mast\/windGust\./)],
    });
    expect(at(2000).warnings).toEqual([]);
  });

  test('several thermometers give their median, and several anemometers the highest gust', () => {
    const { take } = station();
    take(0, { temperature: 4, windGust: 9 }, 'a');
    take(0, { temperature: 19, windGust: 2 }, 'b');
    expect(take(0, { temperature: 5, windGust: 3 }, 'c')).toMatchObject({ temperature: 5, windGust: 9 });
  });

  test.each([
    ['zigbee2mqtt/kitchen', { temperature: 21 }],
    ['alarm/state', 'clear'],
    ['garage/door', 'open'],
    ['lamp/effect', 'none'],
    ['lamp/scene', ''],
  ])('%s is not taken', (topic, payload) => {
    const { take, at } = station();
    expect(() => take(0, payload, topic)).toThrow(/indoors|not from a sensor|not about weather|no value/);
    expect(at(0).fieldTimes).toEqual({});
  });

  test('what was published of its own Reports is not taken back in', () => {
    const { take, at } = station();
    const report = take(0, 4, 'weather/garden/temperature');
    expect(() => take(1, JSON.stringify(report), 'weather/garden/state')).toThrow(/publish node/);
    expect(() => take(2, 4, 'weather/garden/temperature')).toThrow(/publish node/);
    expect(at(2).temperature).toBeNull();
  });

  test('a warning hides a key that is part of the topic', () => {
    const { take, at } = station();
    take(0, 4, `bridge/${'0F'.repeat(16)}/temp`);
    expect(at(200).warnings).toEqual([expect.stringMatching(/silent: bridge\/\+\/temp\./)]);
  });

  test('a station that falls silent in the rain does not leave it raining', () => {
    const { take, at } = station();
    take(0, { temp: 4, rain: true });
    expect([at(120).flags.raining, at(121).flags.raining]).toEqual([true, null]);
  });

  test('an on/off sensor that is unavailable is unknown, until it is back', () => {
    const { take } = station();
    const states = ['off', 'unavailable', 'on'].map(
      (state, at) => take(at, state, 'roof/rain').flags.raining,
    );
    expect(states).toEqual([false, null, true]);
  });

  test('a clock that is set back does not shut out new readings', () => {
    const { take } = station();
    take(0, { temperature: 4 });
    expect(take(-600, { temperature: 5 }).temperature).toBe(5);
  });
});

describe('a row', () => {
  test.each([
    [{ key: 'a.1.PM2.5', field: 'pm25' }, { a: [0, { 'PM2.5': 8 }] }, { pm25: 8 }],
    [{ field: 'windSpeed', unit: 'Bft' }, Buffer.from('4'), { windSpeed: 6.69 }],
    [{ field: 'windSpeed', unit: 'kph' }, '{"val": "10 mph"}', { windSpeed: 4.47 }],
    [{ key: 't', field: 'temperature' }, { t: { value: 50, unit: 'F' } }, { temperature: 10 }],
    [{ field: 'windGust' }, { state: '36', attributes: { unit_of_measurement: 'km/h' } }, { windGust: 10 }],
    [{ field: 'windBearing' }, 'SW', { windBearing: 225 }],
    [{ field: 'snowing' }, 'ON', { code: 'light_snow', flags: { snowing: true, raining: false } }],
    [{ key: 'up.decoded' }, { up: { decoded: { temp: 4 } } }, { temperature: 4 }],
  ])('%j reads %j', (row, payload, expected) => {
    expect(station({ sensors: [{ topic: 'x/+/#', ...row }] }).take(0, payload, 'x/1')).toMatchObject(
      expected,
    );
  });

  test('chooses the shaded thermometer of a station, and its dew point follows', () => {
    const sensors = [{ topic: '#' }, { topic: '#', key: 'temp1f', field: 'temperature', unit: '°F' }];
    const report = station({ sensors }).take(0, 'dateutc=now&tempf=86&dewptf=70&temp1f=68&humidity=50');
    expect(report).toMatchObject({ temperature: 20, humidity: 50, dewPoint: expect.closeTo(9.3, 1) });
  });

  test('dates a value by the time beside it, so that an old retained message is not fresh', () => {
    const { take } = station({ sensors: [{ topic: 'z', key: 't', field: 'temperature' }] });
    expect(take(0, { t: 30, last_seen: '2026-06-20T12:00:00Z' }, 'z').temperature).toBeNull();
    expect(take(1, { t: 4, last_seen: '2026-06-21T12:00:30Z' }, 'z').fieldTimes.temperature).toBe(
      '2026-06-21T12:00:30.000Z',
    );
  });

  test.each([
    [{}, '36'],
    [{ key: 'gust' }, { gust: 36, temp: 4 }],
  ])('%j that gives the unit ends the warning of a row for everything', (row, payload) => {
    const sensors = [{ topic: '#' }, { topic: 'mast/gust', field: 'windGust', unit: 'km/h', ...row }];
    expect(station({ sensors }).take(0, payload, 'mast/gust')).toMatchObject({ windGust: 10, warnings: [] });
  });

  test.each([
    ['windSpeed', 2, 'windy', false, 121],
    ['precipitationRate', 0, 'raining', false, 121],
    ['lightningDistance', 3, 'thunder', true, 16],
  ])('for %s gives no flag that outlives the value', (field, value, flag, isOn, minutes) => {
    const { take, at } = station({ sensors: [{ topic: 'x', field }] });
    expect([take(0, value, 'x').flags[flag], at(minutes).flags[flag]]).toEqual([isOn, null]);
  });

  test('that names a device says that it is outdoors', () => {
    const topic = 'zigbee2mqtt/garage';
    expect(station({ sensors: [{ topic }] }).take(0, { temperature: 4 }, topic).temperature).toBe(4);
  });

  test("does not take a neighbour's radio sensor", () => {
    const { take } = station({
      sensorId: 7,
      sensors: [{ topic: 'radio', key: 'temperature_C', field: 'temperature' }],
    });
    expect(() => take(0, { model: 'M', id: 8, temperature_C: 4 }, 'radio')).toThrow(/sensorId/);
  });

  test('refuses a value that it cannot read, and keeps the last', () => {
    const { take, at } = station({ sensors: [{ topic: 't', field: 'temperature' }] });
    take(0, 4, 't');
    expect(() => take(1, 'warm', 't')).toThrow(/not a number.*temperature on t/);
    expect(at(1).temperature).toBe(4);
    expect(take(2, 'unavailable', 't')).toMatchObject({
      temperature: null,
      warnings: [expect.stringContaining('unavailable: t.')],
    });
  });

  test('that is never heard is named, unless it is on/off', () => {
    const { at } = station({
      sensors: [
        { topic: 'typo', field: 'humidity' },
        { topic: 'wet', field: 'raining' },
      ],
    });
    expect([at(0).warnings, at(121).warnings]).toEqual([[], [expect.stringMatching(/silent: typo\./)]]);
  });

  test.each([
    [undefined, false],
    [60, null],
  ])('with the age %j says %j after a dry week', (maxAgeMinutes, raining) => {
    const { take, at } = station({ sensors: [{ topic: 'wet', field: 'precipitating', maxAgeMinutes }] });
    take(0, 'OFF', 'wet');
    expect(at(7 * 1440).flags.raining).toBe(raining);
  });
});

describe('a doubtful reading', () => {
  const temperatures = (values, step = 1) => {
    const { take } = station();
    return values.map((temperature, at) => take(at * step, { temperature }).temperature);
  };

  test.each([
    ['a spike is dropped', [10, 30, 10.1], [10, 10, 10.1]],
    ['two spikes are dropped', [10, 30, -20, 10.1], [10, 10, 10, 10.1]],
    ['two spikes that go the same way are dropped', [10, 30, 50, 10.1], [10, 10, 10, 10.1]],
    ['a step is taken once it is borne out', [10, 20, 20], [10, 10, 20]],
    ['a squall is followed', [30, 25, 20, 19], [30, 30, 20, 19]],
  ])('%s', (_, values, expected) => {
    expect(temperatures(values)).toEqual(expected);
  });

  test('is not borne out by its own echo', () => {
    expect(temperatures([10, 30, 30, 30], 0.01)).toEqual([10, 10, 10, 10]);
  });

  test('is confirmed by a sensor that repeats it every two seconds', () => {
    expect(temperatures([10, 30, 30, 30], 2 / 60)).toEqual([10, 10, 10, 30]);
  });

  test('holds back what the device computed from it', () => {
    const { take } = station();
    take(0, { temperature: 10, apparentTemperature: 9, dewPoint: 5 });
    expect(take(1, { temperature: 16, apparentTemperature: 15, dewPoint: 9 })).toMatchObject({
      temperature: 10,
      apparentTemperature: 9,
      dewPoint: 5,
    });
  });

  test('is no more doubtful than the time since the last one makes it', () => {
    expect(temperatures([10, 22], 60)).toEqual([10, 22]);
  });

  test('that has not changed for half a day is stuck, until it changes', () => {
    const { take } = station();
    const reports = Array.from({ length: 13 }, (_, hour) =>
      take(hour * 60, { temperature: 4.3, humidity: 100 }, 'shed'),
    );
    expect(reports[11].temperature).toBe(4.3);
    expect(reports[12]).toMatchObject({
      temperature: null,
      humidity: 100,
      warnings: [expect.stringMatching(/stuck: shed\./)],
    });
    expect(take(730, { temperature: 4.4 }, 'shed').temperature).toBe(4.4);
  });
});

test.each([
  [{ sensors: [{ topic: 'a/#/b' }] }, /row 1 needs a topic/],
  [{ sensors: [{ topic: 'a', field: 'warmth' }] }, /needs a field/],
  [{ sensors: [{ topic: 'a', field: 'windGust', unit: '°C' }] }, /m\/s, km\/h/],
  [{ sensors: [{ topic: 'a', maxAgeMinutes: -1 }] }, /age above 0/],
  [{ sensors: 'all' }, /list of rows/],
  [{ elevation: 20_000 }, /elevation/],
  [{ latitude: 1 }, /both latitude and longitude/],
])('refuses the options %j', (options, reason) => {
  expect(createStation(options).take({ temperature: 1 }).err.message).toMatch(reason);
});

test('whatever it is given, each Report is one that the other nodes accept', () => {
  const fields = [
    'temperature',
    'humidity',
    'windSpeed',
    'stationPressure',
    'illuminance',
    'precipitationRate',
    'precipitationTotal',
    'raining',
  ];
  const payload = fc.dictionary(
    fc.constantFrom(...fields),
    fc.oneof(fc.integer({ min: -100, max: 1100 }), fc.integer({ min: 0, max: 60 }), fc.boolean()),
    { minKeys: 1 },
  );
  const steps = fc.array(
    fc.record({ payload, topic: fc.constantFrom('a', 'b'), minutes: fc.integer({ min: -30, max: 200 }) }),
  );
  const holds = fc.property(steps, (list) => {
    const made = createStation({ ...SITE, elevation: 800 });
    let now = NOON;
    for (const { minutes, ...message } of list) {
      made.take(message, (now += minutes * 60_000));
      const report = made.report(now).val;
      expect(parse(JSON.stringify(report)).val).toEqual(report);
    }
  });
  fc.assert(holds, { seed: 1, numRuns: 60 });
});
