import { MEASUREMENT_NAMES, MEASUREMENTS } from '../../model/measurements';
import { unitIn } from '../../model/units';
import { bearingOf, measure } from '../numbers';
import type { Entry, ReadContext, Reading } from '../provider';
import { timeOf } from '../times';
import type { Fields } from '../values';

/** An object with a Report's field names. */
export function readFlat(fields: Fields, context: ReadContext): Reading | null {
  const names = MEASUREMENT_NAMES.filter((name) => name in fields);
  if (names.length === 0 && !('condition' in fields)) return null;
  const current: Entry = {
    time: timeOf(fields.time, context.timeZone),
    weather: context.phrase(fields.condition),
  };
  for (const name of names) {
    const { quantity } = MEASUREMENTS[name];
    current[name] =
      name === 'windBearing'
        ? bearingOf(fields[name])
        : measure(fields[name], quantity, unitIn(context.units ?? 'metric', quantity));
  }
  return { current };
}
