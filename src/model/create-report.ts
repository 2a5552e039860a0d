/** Makes Reports, Summaries and forecast entries, each with all of its fields. */
import { codeOf, type Condition } from './condition';
import { describe } from './description';
import { everyFlag, type Flags } from './flags';
import { MEASUREMENT_NAMES, type Measurements } from './measurements';
import type { Forecast, ForecastDay, ForecastHour, Observation, Report, Summary } from './report';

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
