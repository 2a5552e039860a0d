/** One value a message, known by its name. */
import { unitWrittenIn } from '../tools/numbers';
import type { ReadContext, Reading } from '../tools/provider';
import { fieldsOf, isOnlyOutdoors, type NamedField } from './fields';
import { parseName, placementOf, type SensorSubject } from './names';
import { refuseElsewhere } from './places';
import { entryOf, fieldOf, unitOfOwnName } from './values';

export interface SingleValue {
  readonly name: string;
  readonly raw: unknown;
  readonly unit?: string | null;
  /** What else may tell where it is measured: the whole topic, or the device's name. */
  readonly path?: string;
  /** What the system says that it is, whatever its name. */
  readonly subject?: SensorSubject;
  /** What the user would put in `sensorId` for it, if not its path. */
  readonly id?: string | null;
  readonly time?: number | null;
}

/** Gives null if the name is not that of a weather measurement. Throws if the sensor is not outdoors. */
export function readSingle(single: SingleValue, context: ReadContext): Reading | null {
  const name = parseName(single.name);
  const unit = single.unit || name.unit || unitOfOwnName(single.name, context);
  const value = { raw: single.raw, unit, fields: fieldsByName(single, unit || unitWrittenIn(single.raw)) };
  const field = fieldOf(value);
  if (field === null) return null;
  if ((name.place ?? placementOf(single.path ?? '')) === 'elsewhere' && !isOnlyOutdoors(field))
    refuseElsewhere([single.id ?? single.path ?? single.name], context);
  return { current: { time: single.time, ...entryOf(field, value, context) } };
}

function fieldsByName(single: SingleValue, unit: string): readonly NamedField[] {
  const name = parseName(single.name);
  if (single.subject) return fieldsOf(name, single.subject);
  if (name.subject === null || name.hasUnknownEnd) return [];
  // Alone, "solar" is as often the power of the panels.
  const isVague = name.subject === 'radiation' && !name.concepts.has('radiation') && unit === '';
  return isVague ? [] : fieldsOf(name, name.subject);
}
