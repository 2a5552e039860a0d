import { type MeasurementName, MEASUREMENTS } from '../../model/measurements';
import { type Quantity, type Unit, unitIn } from '../../model/units';
import { bearingOf, measure, numberOf } from './numbers';
import type { DayEntry, ReadContext } from './provider';
import { valueAtPath } from './values';

type MappedField = MeasurementName | 'high' | 'low';
type QuantityOf<Name> = Name extends MeasurementName
  ? (typeof MEASUREMENTS)[Name]['quantity']
  : 'temperature';

/**
 * Where a payload keeps each value: a path such as `main.temp`, a list of paths, or paths with the unit that
 * their names imply, as in `{ temp_c: '°C', temp_f: '°F' }`. The first path that holds a value wins.
 */
export type FieldMap = {
  readonly [Name in MappedField]?:
    string | readonly string[] | Readonly<Record<string, Unit<QuantityOf<Name>>>>;
};

/** In a Report's units. What the payload lacks has no key, so that results can be spread over each other. */
type FieldValues = Partial<Record<MappedField, number>>;

/** A payload's units. A quantity that is left out is in the Report's unit; null means that it cannot be told. */
export type Units = { readonly [Of in Quantity]?: Unit<Of> | null };

/** Brings what was found at a path into the Report's unit. */
export type Convert = (raw: unknown, quantity: Quantity, path: string) => number | null;

export type FieldReader = (row: unknown, convert?: Convert) => FieldValues;

export type ColumnReader = (block: unknown, entries: DayEntry[], convert: Convert) => DayEntry[];

interface FieldPath {
  name: MappedField;
  quantity: Quantity;
  path: string;
  keys: string[];
  unit: Unit | null;
}

/** Paths that come without a unit go through `convert`, or else are taken to be in the Report's unit. */
export function fieldReader(map: FieldMap): FieldReader {
  const fields = Object.entries(map).map(([name, paths]) => fieldPathsOf(name as MappedField, paths));
  return (row, convert = inReportUnit) => {
    const values: FieldValues = {};
    for (const places of fields) {
      for (const { name, quantity, path, keys, unit } of places) {
        const raw = valueAtPath(row, keys);
        if (raw === null || raw === undefined) continue;
        const value = unit === null ? convert(raw, quantity, path) : measure(raw, quantity, unit);
        if (value === null) continue;
        values[name] = value;
        break;
      }
    }
    return values;
  };
}

/** The same for a block of parallel lists. It gives each row's values to the entry of that index. */
export function columnReader(map: FieldMap): ColumnReader {
  const places = Object.entries(map).flatMap(([name, paths]) => fieldPathsOf(name as MappedField, paths));
  return (block, entries, convert) => {
    // The first place that holds a value is read last, and so wins.
    for (const { name, quantity, path, keys, unit } of places.toReversed()) {
      const column = valueAtPath(block, keys);
      if (!Array.isArray(column)) continue;
      entries.forEach((entry, index) => {
        const value =
          unit === null ? convert(column[index], quantity, path) : measure(column[index], quantity, unit);
        if (value !== null) entry[name] = value;
      });
    }
    return entries;
  };
}

function fieldPathsOf(name: MappedField, paths: NonNullable<FieldMap[MappedField]>): FieldPath[] {
  const { quantity } = MEASUREMENTS[name === 'high' || name === 'low' ? 'temperature' : name];
  const pairs: [string, Unit | null][] =
    typeof paths === 'string' || Array.isArray(paths)
      ? [paths].flat().map((path: string) => [path, null])
      : Object.entries(paths as Readonly<Record<string, Unit>>);
  return pairs.map(([path, unit]) => ({ name, quantity, path, keys: path.split('.'), unit }));
}

function inReportUnit(raw: unknown, quantity: Quantity): number | null {
  if (typeof raw === 'number') return numberOf(raw);
  return quantity === 'angle' ? bearingOf(raw) : measure(raw, quantity, unitIn('metric', quantity));
}

/** Leaves out, with a warning, the values whose unit cannot be told. */
export function inUnits(units: Units, context: ReadContext): Convert {
  return (raw, quantity) => {
    const unit = units[quantity];
    if (unit === undefined) return inReportUnit(raw, quantity);
    const value = measure(raw, quantity, unit);
    if (value === null && unit === null && numberOf(raw) !== null) context.warnOfUnits();
    return value;
  };
}

/** The sum of those parts that are known; null if none is. */
export function sumOf(parts: readonly (number | null | undefined)[]): number | null {
  let sum: number | null = null;
  for (const part of parts) if (typeof part === 'number') sum = (sum ?? 0) + part;
  return sum;
}

/** The greatest of those that are known; null if none is. */
export function greatestOf(values: readonly (number | null | undefined)[]): number | null {
  const known = values.filter((value) => typeof value === 'number');
  return known.length > 0 ? known.reduce((greatest, value) => Math.max(greatest, value)) : null;
}
