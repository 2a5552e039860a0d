import type { Weather } from '../../model/condition';
import { explain } from '../../model/explain';
import { FLAG_NAMES } from '../../model/flags';
import { MEASUREMENT_NAMES, type MeasurementName } from '../../model/measurements';
import type { StatedFlags } from '../../model/stated-flags';
import { isTimeZone } from '../../model/zone';
import { isNumber, numberOf, readMeasurement } from '../tools/numbers';
import type { DayEntry, Entry, ReadContext, Reading } from '../tools/provider';
import { metar } from '../standards/metar';
import { timeOf } from '../tools/times';
import {
  booleanOf,
  type Fields,
  fieldsAt,
  isFields,
  isMissing,
  rowsAt,
  switchOf,
  textOf,
} from '../tools/values';
import { flatAlerts, hasFlatAlerts } from './flat-alerts';
import { checkedCondition } from './report';

/** What users write for a Report's names. Such fields mostly come from elsewhere, in units of their own. */
const MISNAMED = new Map<string, MeasurementName>(
  MEASUREMENT_NAMES.flatMap((name) =>
    [name, name.replaceAll(/(?=[A-Z])/g, '_')].map((key) => [key.toLowerCase(), name] as const),
  ),
);

const FLAT_KEYS = new Set<string>([
  ...MEASUREMENT_NAMES,
  ...FLAG_NAMES,
  ...'condition code flags time source isDay latitude longitude timeZone forecast alerts precipitationMinutes'.split(
    ' ',
  ),
]);

export const isFlatKey = (key: string): boolean => FLAT_KEYS.has(key);

/** An object in place of a number is some service's own form. */
function isMeasured(fields: Fields): boolean {
  return (
    MEASUREMENT_NAMES.some((name) => name in fields && !isFields(fields[name])) || flagsIn(fields) !== null
  );
}

/** By name, beside the measurements or under `flags` as in a Report. */
function flagsIn(fields: Fields): StatedFlags | null {
  const nested = fieldsAt(fields.flags);
  let flags: StatedFlags | null = null;
  for (const name of FLAG_NAMES) {
    const raw = fields[name] ?? nested[name];
    const isOn = raw === undefined ? null : switchOf(raw);
    if (isOn !== null) (flags ??= {})[name] = isOn;
  }
  return flags;
}

/** A code beside a message is an error reply. */
function isFlat(fields: Fields): boolean {
  const hasCode = 'code' in fields && !('message' in fields || 'error' in fields);
  return hasCode || 'condition' in fields || isMeasured(fields);
}

/** An object with a Report's field names. */
export function readFlat(fields: Fields, context: ReadContext): Reading | null {
  const hourly = rowsAt(fields, 'forecast', 'hourly').filter(isFlat);
  const daily = rowsAt(fields, 'forecast', 'daily').filter((row) => 'high' in row || isFlat(row));
  const minutely = rowsAt(fields, 'forecast', 'minutely').filter((row) => 'precipitationRate' in row);
  const hasCurrent = isFlat(fields);
  const hasForecast = minutely.length + hourly.length + daily.length > 0;
  if (!hasCurrent && !hasForecast && !hasFlatAlerts(fields)) return null;

  const timeZone = zoneOf(fields.timeZone);
  const zone = context.chosenTimeZone ?? timeZone ?? context.timeZone;
  const read = (row: Fields): DayEntry => entryOf(row, zone, context);
  const current = hasCurrent ? read(fields) : null;
  if (current && !current.weather && !isMeasured(fields)) {
    const words = wordsOf(fields);
    if (words !== null) throw context.refusalOf(words);
  }
  return {
    current,
    alerts: flatAlerts(fields.alerts, zone, context),
    minutely: minutely.map(read),
    hourly: hourly.map(read),
    daily: daily.map((row) => ({
      ...read(row),
      date: textOf(row.date),
      high: valueOf(row.high, 'temperature', context),
      low: valueOf(row.low, 'temperature', context),
    })),
    latitude: numberOf(fields.latitude),
    longitude: numberOf(fields.longitude),
    timeZone,
    isEstimate: false,
  };
}

/** `read` has the fields that could be read under other names. */
export function warnOfMisnamed(fields: Fields, read: Entry, context: ReadContext): void {
  for (const key in fields) {
    const name = MISNAMED.get(key);
    if (name && !(name in fields) && !(name in read))
      context.warn(explain(`The field ${key} was not read.`, `Name it ${name}.`));
  }
}

function entryOf(row: Fields, zone: string, context: ReadContext): DayEntry {
  const time = timeOf(row.time, zone);
  if (time === null && !isMissing(row.time)) {
    throw new Error(
      'The time cannot be read. Give ISO 8601 text such as 2026-03-10T14:30:00Z. A Date, or seconds since 1970, will also do.',
    );
  }
  const isDay = booleanOf(row.isDay);
  // A METAR names no month, so an old one needs the time beside it.
  const observed = typeof row.condition === 'string' && metar.readText?.(row.condition, context)?.current;
  const entry: DayEntry = observed
    ? { ...observed, time: time ?? observed.time, isDay }
    : { time, weather: weatherOf(row, context), isDay };
  for (const name of MEASUREMENT_NAMES) if (name in row) entry[name] = valueOf(row[name], name, context);
  if ('precipitationMinutes' in row) entry.precipitationMinutes = numberOf(row.precipitationMinutes);
  const flags = flagsIn(row);
  if (flags) entry.flags = flags;
  return entry;
}

/** The condition is finer than the code, so it goes first. */
function wordsOf({ condition, code }: Fields): string | null {
  return textOf(condition) ?? textOf(code);
}

function weatherOf(row: Fields, context: ReadContext): Weather | null {
  if (isFields(row.condition)) return { condition: checkedCondition(row.condition), isDay: null };
  const words = wordsOf(row);
  if (words === null) return null;
  const weather = context.meaningOf(words);
  if (weather) return weather;
  if (!isNumber(words) || context.provider?.codes) return context.code(() => null, words);
  context.warn('The condition is a number. Set provider to the one whose code it is. It was left out.');
  return null;
}

function valueOf(raw: unknown, name: MeasurementName, context: ReadContext): number | null {
  const value = readMeasurement(name, raw, context.units ?? 'metric');
  if (value === null && !isMissing(raw))
    context.warn(`The ${name} cannot be read. Give it as a plain number. It was left out.`);
  return value;
}

function zoneOf(raw: unknown): string | null {
  if (isMissing(raw)) return null;
  if (isTimeZone(raw)) return raw;
  throw new Error('The timeZone in the message is not known. Use a name such as Europe/Oslo.');
}
