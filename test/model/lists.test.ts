import { expect, test } from 'vitest';
import { FLAG_NAMES, flagsFromList, listFlags } from '../../src/model/flags';
import { listMeasurements, MEASUREMENT_NAMES } from '../../src/model/measurements';

const named = (names) => Object.fromEntries(names.map((name) => [name, name]));

test('the lists that are written out by hand follow the names', () => {
  expect(listMeasurements(named(MEASUREMENT_NAMES))).toEqual(MEASUREMENT_NAMES);
  expect(listFlags(named(FLAG_NAMES))).toEqual(FLAG_NAMES);
  expect(flagsFromList(FLAG_NAMES)).toEqual(named(FLAG_NAMES));
});
