import type { Language } from '../../model/languages';
import { clamp } from '../../model/numbers';
import type { ForecastDay, Observation, Report } from '../../model/report';
import { toTime } from '../../model/time';
import { fromReportUnit, round, unitIn, type UnitSystem } from '../../model/units';
import { daysFromToday, lastObservedAt, presentOf, publishedPresent } from '../present';
import { type MqttTarget, topicsUnder } from '../target';
import { toText } from '../text';
import { outlookText } from '../text/outlook';
import { CLASS_PREFIX, CQC_FIELDS, type CqcField, MOST_DAYS } from './fields';
import { cqcIcon } from './icons';
import { type CqcOptions, isMoniker, isScale, MONIKER_RULE } from './options';

type Value = number | string;
type Known = Record<string, Value | null>;

const LEAST_DAYS = 3;
const TICKS_PER_MILLISECOND = 10_000n;

/** Every field of the Weather class. Days without a forecast hold their defaults, so none is left stale. */
export function toCqc(report: Report, options: CqcOptions = {}): Record<string, Value> {
  const { moniker } = options;
  if (moniker && !isMoniker(moniker)) throw new Error(`The moniker must be ${MONIKER_RULE}.`);
  const prefix = moniker ? `${moniker}.${CLASS_PREFIX}` : CLASS_PREFIX;
  return Object.fromEntries(valuesOf(report, options).map(([name, value]) => [prefix + name, value]));
}

/** Bare field names, with payloads for the MQTT driver. None is empty, since it would keep the old value. */
export function cqcTexts(report: Report, options: CqcOptions = {}): Record<string, string> {
  return Object.fromEntries(valuesOf(report, options).map(([name, value]) => [name, String(value)]));
}

export const cqcPrefix = (root: string): string => `${root}/cqc`;

export const cqcMqtt: MqttTarget = {
  label: 'CQC',
  topics(report, { root, title }, { cqcScale: scale, language }, now) {
    const options = { scale, language, locationName: title, now: publishedPresent(report, now) };
    return topicsUnder(cqcPrefix(root), cqcTexts(report, options));
  },
};

export function cqcWarnings(report: Report, { now }: Pick<CqcOptions, 'now'> = {}): string[] {
  const count = daysFromToday(report, presentOf(report, now), MOST_DAYS).filter(Boolean).length;
  if (count >= LEAST_DAYS) return [];
  return [`CQC expects ${LEAST_DAYS} forecast days and has ${count}. Add a longer forecast.`];
}

function valuesOf(report: Report, options: CqcOptions): [string, Value][] {
  const { scale = 'C', language } = options;
  if (!isScale(scale)) throw new Error('The scale must be C or F.');
  const units = scale === 'F' ? 'imperial' : 'metric';
  const now = presentOf(report, options.now);
  const days = daysFromToday(report, now, MOST_DAYS);
  const known: Known = {
    CurAsOf: ticksOf(lastObservedAt(report)),
    CurBaro: convert(report.pressure, 'pressure', units),
    CurCondText: conditionText(report, language),
    CurHumidity: report.humidity,
    CurIcon: cqcIcon(report.condition),
    CurPrecip: convert(report.precipitationToday, 'depth', units),
    CurTemp: convert(report.temperature, 'temperature', units),
    FCCurrent: outlookText(report, now, { language, units }),
    FCDayCount: days.findLastIndex(Boolean) + 1,
    LocName: options.locationName?.trim() || null,
  };
  days.forEach((day, index) => day && Object.assign(known, dayValues(day, index + 1, units, language)));
  return CQC_FIELDS.map((field) => [field.name, fit(known[field.name] ?? field.default, field)]);
}

function dayValues(day: ForecastDay, number: number, units: UnitSystem, language?: Language): Known {
  return {
    [`Day${number}CondText`]: conditionText(day, language),
    [`Day${number}High`]: convert(day.high, 'temperature', units),
    [`Day${number}Icon`]: cqcIcon(day.condition),
    [`Day${number}Low`]: convert(day.low, 'temperature', units),
    [`Day${number}PrecipProb`]: day.precipitationProbability,
    [`Day${number}Stamp`]: ticksOf(toTime(day.time)),
  };
}

function conditionText(observation: Observation, language?: Language): string | null {
  return observation.condition && toText(observation, { language });
}

function convert(
  value: number | null,
  quantity: 'temperature' | 'pressure' | 'depth',
  units: UnitSystem,
): number | null {
  return value === null ? null : fromReportUnit(value, quantity, unitIn(units, quantity));
}

/** The count is beyond what a number holds exactly, and CQC reads a Time's text as hexadecimal. */
function ticksOf(time: number | null): string | null {
  if (time === null || !(time >= 0)) return null;
  return (BigInt(time) * TICKS_PER_MILLISECOND).toString(16).toUpperCase();
}

/** A value that fails its field's type or range puts the field in error. */
function fit(value: Value, { type, range: [min, max] = [-Infinity, Infinity] }: CqcField): Value {
  if (typeof value === 'string') return value;
  return round(clamp(value, min, max), type === 'Float' ? 2 : 0);
}
