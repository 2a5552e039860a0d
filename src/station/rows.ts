/** A station's table of sensors, and the limits that its editor shares. */
import { type FlagName, isFlagName } from '../model/flags';
import { isMeasurementName, type MeasurementName, MEASUREMENTS, unitsFor } from '../model/measurements';
import { typedNumber } from '../model/numbers';
import type { Unit } from '../model/units';
import { unitNamed } from '../providers/tools/numbers';
import { fieldsAt, textOf } from '../providers/tools/values';

export type SensorField = MeasurementName | FlagName;

export interface SensorRow {
  /** `+` stands for one level, and `#` for the rest. `#` alone also matches a message with no topic. */
  readonly topic: string;
  /** A dotted path into JSON. */
  readonly key?: string;
  /** Without one, the message is read by its shape. */
  readonly field?: SensorField;
  readonly unit?: string;
  readonly maxAgeMinutes?: number;
}

/** In metres. */
export const ELEVATIONS = { min: -500, max: 6000 };

const FILTER = /^(?:(?:[^/+#]*|\+)\/)*(?:[^/+#]*|[+#])$/;

export function unitsOfField(field: string): Unit[] {
  return isMeasurementName(field) ? unitsFor(field) : [];
}

/** Gives the row without its empty cells, or else words that say what is wrong with it. */
export function readRow(raw: unknown): SensorRow | string {
  const cells = fieldsAt(raw);
  const [topic, key, field, unitText, age] = ['topic', 'key', 'field', 'unit', 'maxAgeMinutes'].map((name) =>
    textOf(cells[name]),
  );
  if (!topic || !FILTER.test(topic)) return 'needs a topic, in which + and a last # stand for whole levels';
  if (field && !isMeasurementName(field) && !isFlagName(field))
    return 'needs a field such as temperature or raining, or none';
  const unit =
    unitText && field && isMeasurementName(field) && unitNamed(MEASUREMENTS[field].quantity, unitText);
  if (unit === null && unitText && field) return `needs one of the units ${unitsOfField(field).join(', ')}`;
  const maxAgeMinutes = typedNumber(age);
  if (age && !(maxAgeMinutes > 0 && Number.isFinite(maxAgeMinutes)))
    return 'needs a maximum age above 0, or none';
  return {
    topic,
    ...(key && { key }),
    ...(field && { field: field as SensorField }),
    ...(unit && { unit }),
    ...(age && { maxAgeMinutes }),
  };
}

export const hasWildcard = ({ topic }: SensorRow): boolean => /[+#]/.test(topic);

export function matchesTopic(row: SensorRow, topic: string): boolean {
  if (row.topic === '#') return true;
  if (!hasWildcard(row)) return row.topic === topic;
  const [wanted, levels] = [row.topic.split('/'), topic.split('/')];
  const isOpen = wanted.at(-1) === '#';
  if (isOpen) wanted.pop();
  const hasRoom = isOpen ? levels.length >= wanted.length : levels.length === wanted.length;
  return hasRoom && wanted.every((level, at) => level === '+' || level === levels[at]);
}

/** The key under which a row's values are saved. It leaves out the age, so that a change of age keeps the values. */
export function rowIdOf({ topic, key, field, unit }: SensorRow): string {
  return JSON.stringify([topic, key, field, unit]);
}
