import fc from 'fast-check';
import { expect, test } from 'vitest';
import { observationOf } from '../../src/model/create-report';
import { packHours, unpackHours } from '../../src/summary/ledger/packed-hours';
import { stepsOf, stepsWithin } from '../../src/summary/steps';
import { at, forecast, iso } from '../support/samples';

const hoursOf = (fields) =>
  forecast(
    0,
    fields.map((each, hour) => [hour * 60, each]),
  ).forecast.hourly.map(observationOf);
const unpacked = (packed, from = -Infinity, to = Infinity) =>
  unpackHours(packed, from, to).map(({ entry }) => entry);

test('hours come back as they were, also through JSON', () => {
  const fields = fc.record(
    {
      condition: fc.constantFrom(
        'clear',
        'clear night',
        'light rain',
        'chance of rain',
        'rain likely',
        'unknown',
      ),
      temperature: fc.integer({ min: -300, max: 300 }).map((tenths) => tenths / 10),
      windSpeed: fc.integer({ min: 0, max: 20 }),
    },
    { requiredKeys: ['condition'] },
  );
  const comesBack = (list) => {
    const hours = hoursOf(list);
    expect(unpacked(JSON.parse(JSON.stringify(packHours(hours))))).toEqual(hours);
  };
  fc.assert(fc.property(fc.array(fields, { maxLength: 12 }), comesBack), { seed: 1, numRuns: 50 });
});

test("a field of the user's own stays with its hour", () => {
  const [first, second] = hoursOf(['clear', 'clear']);
  const hours = [first, { ...second, pollen: 'high' }];
  expect(unpacked(packHours(hours))).toStrictEqual(hours);
});

test('any stretch has the steps that the whole list has in it', () => {
  const hours = forecast(
    0,
    [0, 60, 120, 300, 660].map((minute) => [minute, 'fog']),
  ).forecast.hourly.map(observationOf);
  const minute = fc.integer({ min: -2, max: 40 }).map((halfHours) => at(halfHours * 30));
  const isSame = (from, to) => {
    expect(unpackHours(packHours(hours), from, to)).toEqual(stepsWithin(stepsOf(hours), from, to));
  };
  fc.assert(
    fc.property(minute, minute, (one, other) => isSame(Math.min(one, other), Math.max(one, other))),
    { seed: 1, numRuns: 200 },
  );
});

test('only the hours that overlap the stretch are made', () => {
  const packed = packHours(hoursOf(['clear', 'rain', 'snow', 'fog']));
  expect(unpacked(packed, at(90), at(180)).map(({ time }) => time)).toEqual([iso(60), iso(120)]);
});

test('changing an hour, before or after, changes nothing that is held', () => {
  const hours = hoursOf(['rain', 'rain']);
  const packed = packHours(hours);
  for (const hour of [hours[0], unpacked(packed)[0]]) hour.flags.raining = hour.condition.level = null;
  expect(unpacked(packed)).toEqual(hoursOf(['rain', 'rain']));
});
