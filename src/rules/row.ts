import { CODES, isKnownCode, type KnownCode } from '../model/codes';
import { codeOf, type Condition } from '../model/condition';
import { type FlagName, isFlagName } from '../model/flags';
import { isMeasurementName, type MeasurementName, MEASUREMENTS, unitsFor } from '../model/measurements';
import { typedNumber } from '../model/numbers';
import type { Observation } from '../model/report';
import { MINUTES_IN_WEEK } from '../model/time';
import { round, toReportUnit, type Unit } from '../model/units';
import { unitNamed } from '../providers/tools/numbers';
import type { Fields } from '../providers/tools/values';
import { isSunny } from './sunshine';

const WHENS = ['now', 'last', 'next'] as const;
export const MOST_MINUTES = MINUTES_IN_WEEK;

export type RuleField = MeasurementName | FlagName | 'code';

interface Stretch {
  readonly when: (typeof WHENS)[number];
  /** 0 for `now`. */
  readonly minutes: number;
}

interface MeasurementTest {
  readonly field: MeasurementName;
  readonly is: 'above' | 'below';
  readonly value: number;
  readonly unit: Unit;
}

interface FlagTest {
  readonly field: FlagName;
  readonly is: 'on' | 'off';
}

interface CodeTest {
  readonly field: 'code';
  readonly is: 'oneOf';
  readonly value: readonly KnownCode[];
}

type Test = MeasurementTest | FlagTest | CodeTest;

/** One question of a rule, such as "gusts above 40 km/h in the last 15 minutes". */
export type Row = Test & Stretch;
export type MeasurementRow = MeasurementTest & Stretch;

/** What a row's field was found to be: a number in a Report's unit, a flag, or the Condition behind a code. */
export type Value = number | boolean | Condition;

export const isMeasurementRow = (row: Row): row is MeasurementRow => row.is === 'above' || row.is === 'below';

export function valueIn(observation: Observation, field: RuleField): Value | null {
  if (field === 'code') return observation.code === 'unknown' ? null : observation.condition;
  if (field === 'sunny') return isSunny(observation);
  return isFlagName(field) ? observation.flags[field] : observation[field];
}

/** In a Report's unit, and rounded as readings are, so that a gust of just 50 km/h is not above 50 km/h. */
export function limitOf({ field, is, value, unit }: MeasurementRow): number {
  const { quantity, decimals } = MEASUREMENTS[field];
  // A force is a range of speeds, so "above 5" begins where force 5 ends.
  const edgeOfForce = is === 'above' ? Math.floor(value) + 0.5 : Math.max(Math.ceil(value) - 0.5, 0);
  return round(toReportUnit(unit === 'Bft' ? edgeOfForce : value, quantity, unit), decimals);
}

export function holds(row: Row, value: Value): boolean {
  if (row.is === 'oneOf') return row.value.includes(codeOf(value as Condition) as KnownCode);
  if (!isMeasurementRow(row)) return value === (row.is === 'on');
  return row.is === 'above' ? (value as number) > limitOf(row) : (value as number) < limitOf(row);
}

/** Takes rows as they were typed. Throws for the first that will not do. */
export function checkRows(rows: readonly Fields[]): Row[] {
  if (rows.length === 0) throw new Error('The rule has no rows. Add one, or start from a preset.');
  return rows.map((typed, index) => {
    try {
      return { ...testOf(typed), ...stretchOf(typed) };
    } catch (thrown) {
      throw new Error(`Row ${index + 1} needs ${(thrown as Error).message}.`, { cause: thrown });
    }
  });
}

function testOf({ field, is, value, unit }: Fields): Test {
  if (isFlagName(field)) return { field, is: oneOf('"is"', is, ['on', 'off']) };
  if (field === 'code') return { field, is: oneOf('"is"', is, ['oneOf']), value: codesIn(value) };
  if (!isMeasurementName(field))
    throw new Error('a measurement, a flag or "code" as its field, such as windGust');
  const limit = typedNumber(value);
  if (!Number.isFinite(limit)) throw new Error('a number to compare with');
  const units = unitsFor(field);
  return {
    field,
    is: oneOf('"is"', is, ['above', 'below']),
    value: limit,
    unit: oneOf('its unit', unitNamed(MEASUREMENTS[field].quantity, unit) ?? (unit || units[0]), units),
  };
}

function stretchOf({ when: typed, minutes }: Fields): Stretch {
  const when = oneOf('"when"', typed || 'now', WHENS);
  if (when === 'now') return { when, minutes: 0 };
  const length = typedNumber(minutes);
  if (length > 0 && length <= MOST_MINUTES) return { when, minutes: length };
  throw new Error(`a length of time above 0, and of a week (${MOST_MINUTES} minutes) at most`);
}

function oneOf<const Choice>(name: string, typed: unknown, choices: readonly Choice[]): Choice {
  if (choices.includes(typed as Choice)) return typed as Choice;
  throw new Error(`${name} to be ${choices.join(' or ') || 'empty'}`);
}

function codesIn(typed: unknown): KnownCode[] {
  const codes: unknown = typeof typed === 'string' ? typed.split(/[\s,|]+/).filter(Boolean) : typed;
  if (Array.isArray(codes) && codes.length > 0 && codes.every(isKnownCode)) return codes;
  throw new Error(`one or more of the ${CODES.length} weather codes, such as light_rain`);
}
