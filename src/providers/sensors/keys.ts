/** Finds the weather in an object of no known format, by the names of its keys. */
import { isMeasurementName } from '../../model/measurements';
import { isFlatKey } from '../own/flat';
import type { ReadContext } from '../tools/provider';
import { type Fields, fieldsAt, isFields, textOf } from '../tools/values';
import { fieldsOf, type NamedField } from './fields';
import { parseName, type Placement, placementOf } from './names';
import { fieldOf, unitOfOwnName, type Value } from './values';

export interface KeyedValue extends Value {
  readonly key: string;
  readonly field: NamedField;
  readonly place: Placement;
}

export interface OtherKey {
  readonly key: string;
  readonly raw: unknown;
  /** Whether it holds an outdoor measurement, by its whole path. */
  readonly isMeasurement: boolean;
}

export interface KeyScan {
  readonly values: KeyedValue[];
  /** How many keys are neither weather nor what devices say of themselves. */
  unknownCount: number;
  /** The keys that a Report does not have, at any depth. */
  readonly keys: OtherKey[];
}

/** The fields whose usual units overlap in size, and are the unit of nothing else. */
const NEEDS_STATED_UNIT = /^(?:temperature|apparentTemperature|dewPoint|windSpeed|windGust)$/;
const OWN_FORECAST = /^forecast\.(?:minutely|hourly|daily)$/;
/** As in `outdoor.wind.speed`. */
const MOST_DEPTH = 3;
const IMPERIAL_UNITS = ['°F', 'mph', 'in', 'in/h', 'mi'];
const HOUSEKEEPING =
  /bat|volt|vcc|rssi|snr|signal|link|wifi|ssid|heap|time|date|seen|version|firmware|boot|unit|^(?:u?id|ip|mac|ts|ch|channel|name|model|type|status|count|source|location|seq)$|^(?:device|sensor|node)/i;

export function scanKeys(fields: Fields, context: ReadContext): KeyScan {
  const found: KeyScan = { values: [], unknownCount: 0, keys: [] };

  function visit(block: Fields, prefix: string, depth: number): void {
    for (const key in block) {
      const raw = block[key];
      const isBlock = isFields(raw) && !('value' in raw);
      const path = prefix + key;
      const name = parseName(path);
      const isOwn =
        depth === 1 ? isFlatKey(key) && !(key === 'forecast' && Array.isArray(raw)) : OWN_FORECAST.test(path);
      const isOpened = isBlock && name.isAllKnown && depth < MOST_DEPTH;
      const isMeasurement = !isOpened && name.subject !== null && name.place !== 'elsewhere';
      if (!isOwn) found.keys.push({ key, raw, isMeasurement });
      if (isOpened) {
        visit(raw, `${path}.`, depth + 1);
        continue;
      }
      const value = valueAt(block, key, path, context);
      if (value) found.values.push(value);
      else if (name.subject === null && !HOUSEKEEPING.test(key)) found.unknownCount++;
    }
  }

  visit(withValueNamed(fields), '', 1);
  return found;
}

/** Turns `{ sensor: 'temperature', value: 9 }` into `{ temperature: 9 }`. */
function withValueNamed(fields: Fields): Fields {
  if (!('value' in fields)) return fields;
  const { value, ...rest } = fields;
  const names = [rest.type, rest.measurement, rest.name, rest.sensor].map(textOf);
  const name = names.find((each) => each && parseName(each).subject !== null);
  // The other labels may say that it is of another place.
  const isElsewhere = names.some((each) => placementOf(each ?? '') === 'elsewhere');
  return name && !isElsewhere ? { ...rest, [name]: value } : fields;
}

function valueAt(block: Fields, key: string, path: string, context: ReadContext): KeyedValue | null {
  const name = parseName(path);
  // With a word that is not known, as in `kiln_temp`, it may be of anything.
  if (name.subject === null || !(name.isAllKnown || name.place === 'elsewhere')) return null;
  const held = block[key];
  const [raw, stated] = isFields(held)
    ? [held.value, held.unit]
    : [held, block[`${key}_unit`] ?? block[`${key}Unit`]];
  const fields = isMeasurementName(path) ? [path] : fieldsOf(name, name.subject);
  const own = { raw, fields, unit: textOf(stated) ?? name.unit };
  const value = own.unit === '' ? withSharedUnit(own, block, unitOfOwnName(path, context)) : own;
  const field = fieldOf(value);
  return field && { key: path, field, place: name.place, ...value };
}

/** A `unit` key applies to whichever values it suits. One such as `windUnit` or `units.wind` tells a wind or a temperature. */
function withSharedUnit(value: Value, block: Fields, otherwise: string): Value {
  const units = [block.unit, block.units, block.scale].flatMap(meantBy);
  if (NEEDS_STATED_UNIT.test(value.fields[0] ?? '')) {
    const named = Object.keys(block).flatMap((key) => (/unit/i.test(key) ? [block[key]] : []));
    units.push(...named.flatMap((each) => [...meantBy(each), ...Object.values(fieldsAt(each))]));
  }
  const unit = units.map(textOf).find((each) => each && fieldOf({ ...value, unit: each }));
  return { ...value, unit: unit ?? otherwise };
}

function meantBy(stated: unknown): unknown[] {
  return /^(?:imperial|us|english)$/i.test(textOf(stated) ?? '') ? IMPERIAL_UNITS : [stated];
}
