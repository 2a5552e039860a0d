import type { Alert } from './alerts';
import type { Code } from './codes';
import { codeOf, type Condition } from './condition';
import { describe } from './description';
import { everyFlag, type FlagName, type Flags } from './flags';
import { MEASUREMENT_NAMES, type MeasurementName, type Measurements } from './measurements';
import { toTime } from './time';

/** The weather at one time. What is not known is null. */
export interface Observation extends Measurements {
  code: Code;
  condition: Condition | null;
  text: string;
  flags: Flags;
  /** ISO 8601, UTC. */
  time: string;
  isDay: boolean | null;
}

/** A forecast step. It holds from `time` until the next one, and `precipitation` falls within it. */
export type ForecastHour = Observation;

/** `time` is the day's local midnight, and `isDay` is always true. */
export interface ForecastDay extends Observation {
  /** The local date, `YYYY-MM-DD`. */
  date: string;
  high: number | null;
  low: number | null;
}

/** A step of a nowcast. The rate, in mm/h, holds from `time` until the next step. */
export interface ForecastMinute {
  time: string;
  precipitationRate: number;
}

export interface Forecast {
  minutely: ForecastMinute[];
  hourly: ForecastHour[];
  daily: ForecastDay[];
}

/** What a service says fell in a stretch of time, in mm. */
export interface PastPrecipitation {
  from: string;
  to: string;
  amount: number;
}

export interface Site {
  latitude: number | null;
  longitude: number | null;
  /** An IANA name, or an offset such as `+05:30`. */
  timeZone: string | null;
}

/** The parts of an Observation that are held, and go stale, one by one. */
export type FieldName = MeasurementName | FlagName | 'condition';

export interface Report extends Observation, Site {
  source: string;
  forecast: Forecast;
  alerts: Alert[];
  /** When the sender gave that list. Null if the message says nothing of alerts, and so withdraws none. */
  alertsTime: string | null;
  warnings: string[];
  /** The present weather is a step of the forecast, since the message held no observation. */
  isForecast: boolean;
  /** When each known field was measured. Only a station's Report has this, and a null in such a Report ends that field. */
  fieldTimes: Partial<Record<FieldName, string>> | null;
  /**
   * `precipitation` fell in this many minutes up to `time`, and 0 is a period that is not known. If null, it fell
   * since the source's last one, or for an estimate, is how much falls in an hour.
   */
  precipitationMinutes: number | null;
  /** The hours of the reply that are over, oldest first. A forecast with no past gives the step under way. */
  pastPrecipitation: PastPrecipitation[];
  /** Its precipitation is a service's figure for the area, and was not caught by a gauge at the place. */
  isEstimate: boolean;
}

export interface SourceState {
  source: string;
  /** What this source alone makes of the window. */
  code: Code;
  /** The time of its newest observation. */
  time: string;
  ageMinutes: number;
  /** False once it has been silent for longer than its maximum age; it then has no say. */
  fresh: boolean;
}

export interface Summary extends Report {
  from: string;
  to: string;
  worst: Code;
  shares: Partial<Record<Code, number>>;
  coverage: number;
  agreement: number | null;
  sources: SourceState[];
  /** When this stops being current, unless another follows. Null where it stands until the next one. */
  expires: string | null;
  /** In a summary of the forecast, when precipitation begins. */
  precipitationStart: string | null;
  /** The lowest and the highest temperature in the window. */
  low: number | null;
  high: number | null;
  /** The sources that gave each known measurement. */
  fieldSources: Partial<Record<MeasurementName, string[]>>;
  /** When each field was last measured, if that was before the newest observation. Absent if there is none. */
  olderFields?: Partial<Record<FieldName, string>>;
  /** How far apart the sources are, for each measurement that several of them have. */
  spread: Partial<Record<MeasurementName, number>>;
}

/** Whether the node that sent that Summary would still say the same. */
export type IsCurrent = (summary: Summary, now: number) => boolean;

export function isSummary(report: Report): report is Summary {
  return 'worst' in report;
}

export function hasFreshSource({ sources }: Summary): boolean {
  return sources.some(({ fresh }) => fresh);
}

/** The time at which a Report counts. One that is dated in the future counts as now, since clocks differ. */
export function effectiveTime({ time }: Report, now: number): number {
  return Math.min(toTime(time), now);
}

export function emptyForecast(): Forecast {
  return { minutely: [], hourly: [], daily: [] };
}

const NO_MEASUREMENTS = Object.fromEntries(MEASUREMENT_NAMES.map((name) => [name, null])) as Measurements;

/**
 * Reports and Summaries begin as copies of these, so that all have one compact shape. Adding fields one by one
 * costs more than the rest of a message's work, and JSON.parse is what lays so many out in the object itself.
 */
const blank = <T>(fields: Partial<T>): T => JSON.parse(JSON.stringify(fields)) as T;

const BLANK_OBSERVATION = blank<Observation>({
  code: 'unknown',
  condition: null,
  text: '',
  flags: everyFlag(null),
  time: '',
  isDay: null,
  ...NO_MEASUREMENTS,
});

const BLANK_DAY = blank<ForecastDay>({ ...BLANK_OBSERVATION, date: '', high: null, low: null });

const BLANK_REPORT = blank<Report>({
  code: 'unknown',
  condition: null,
  text: '',
  flags: everyFlag(null),
  time: '',
  source: '',
  isDay: null,
  ...NO_MEASUREMENTS,
  latitude: null,
  longitude: null,
  timeZone: null,
  forecast: emptyForecast(),
  alerts: [],
  alertsTime: null,
  warnings: [],
  isForecast: false,
  fieldTimes: null,
  precipitationMinutes: null,
  pastPrecipitation: [],
  isEstimate: false,
});

const BLANK_SUMMARY = blank<Summary>({
  ...BLANK_REPORT,
  source: 'summary',
  from: '',
  to: '',
  worst: 'unknown',
  shares: {},
  coverage: 0,
  agreement: null,
  sources: [],
  expires: null,
  precipitationStart: null,
  low: null,
  high: null,
  fieldSources: {},
  spread: {},
});

export function withWeather<Of extends Observation>(
  observation: Of,
  time: string,
  condition: Condition | null,
  flags: Flags,
): Of {
  observation.code = codeOf(condition);
  observation.condition = condition;
  observation.text = describe(condition);
  observation.flags = flags;
  observation.time = time;
  return observation;
}

/** These three share their flags until `withWeather` has given them their own. */
export const blankHour = (): ForecastHour => ({ ...BLANK_OBSERVATION });
export const blankDay = (): ForecastDay => ({ ...BLANK_DAY });
export const blankReport = (): Report => withOwnLists({ ...BLANK_REPORT });

function withOwnLists<Of extends Report>(report: Of): Of {
  report.forecast = emptyForecast();
  report.alerts = [];
  report.warnings = [];
  report.pastPrecipitation = [];
  return report;
}

/** With no measurements yet. */
export function createReport(
  time: string,
  source: string,
  condition: Condition | null,
  flags: Flags,
): Report {
  const report = withWeather(blankReport(), time, condition, flags);
  report.source = source;
  return report;
}

/** A Report in which nothing is known. */
export function unknownReport(time: string, source = ''): Report {
  return createReport(time, source, null, everyFlag(null));
}

/** With no measurements yet. */
export function createSummary(time: string, condition: Condition | null, flags: Flags): Summary {
  const summary = withWeather(withOwnLists({ ...BLANK_SUMMARY }), time, condition, flags);
  summary.shares = {};
  summary.sources = [];
  summary.fieldSources = {};
  summary.spread = {};
  return summary;
}

/** The part of a Report that a forecast entry has too. */
export function observationOf(report: Report): Observation {
  const observation = withWeather(blankHour(), report.time, report.condition, report.flags);
  observation.isDay = report.isDay;
  for (const name of MEASUREMENT_NAMES) observation[name] = report[name];
  return observation;
}

/** What an earlier release made lacks the measurements and flags that were added since. They are not known. */
export function withEveryField<Of extends { readonly flags: object }>(observation: Of): Of {
  return { ...NO_MEASUREMENTS, ...observation, flags: { ...everyFlag(null), ...observation.flags } };
}
