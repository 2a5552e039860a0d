/** What the summary and the targets take on trust in a Report. */
import { type Alert, LONGEST_ALERT_TEXT, MOST_ALERTS, SEVERITIES } from '../../model/alerts';
import { isKnownCode } from '../../model/codes';
import { AEROSOLS, type Condition } from '../../model/condition';
import { FLAG_NAMES } from '../../model/flags';
import {
  CloudLevel,
  Intensity,
  PrecipitationDuration,
  PrecipitationLevel,
  PrecipitationType,
  StormLevel,
} from '../../model/levels';
import { MEASUREMENTS } from '../../model/measurements';
import type { Report, SourceState, Summary } from '../../model/report';
import { toTime } from '../../model/time';
import { isTimeZone } from '../../model/zone';
import { isDate } from '../tools/times';
import { isFields } from '../tools/values';
import {
  BOOLEAN,
  type FieldCheck,
  listOf,
  orNull,
  passing,
  recordOf,
  Shape,
  TEXT,
  within,
} from './field-checks';

/** Means leave fractions that may overshoot by the last digit. */
const SLACK = 1e-9;
const MINUTES_IN_A_YEAR = 366 * 24 * 60;

const isText = (value: unknown): value is string => typeof value === 'string';
const isCode = (value: unknown): boolean => value === 'unknown' || isKnownCode(value);
const upTo = (max: number): FieldCheck => within(-SLACK, max + SLACK);

const CODE = passing(isCode);
const FRACTION = upTo(1);
/** Without its offset a time would depend on the machine. */
const TIME = passing(
  (value) =>
    isText(value) && (value.endsWith('Z') || /[+-]\d\d:\d\d$/.test(value)) && !Number.isNaN(toTime(value)),
);
const TEMPERATURE = orNull(within(MEASUREMENTS.temperature.min, MEASUREMENTS.temperature.max));

export const CONDITION = new Shape({
  storm: upTo(StormLevel.Thunderstorm),
  level: upTo(PrecipitationLevel.Heavy),
  duration: upTo(PrecipitationDuration.Steady),
  type: upTo(PrecipitationType.Hail),
  clouds: orNull(upTo(CloudLevel.Fog)),
  intensity: upTo(Intensity.Violent),
  cover: orNull(FRACTION),
  likelihood: FRACTION,
  aerosol: orNull(passing((value) => AEROSOLS.some((aerosol) => aerosol === value))),
  drizzle: BOOLEAN,
  flurries: BOOLEAN,
  freezing: BOOLEAN,
  dryThunder: BOOLEAN,
  windy: BOOLEAN,
  severe: BOOLEAN,
  unusual: BOOLEAN,
} satisfies Record<keyof Condition, FieldCheck>);

const FLAGS = new Shape(Object.fromEntries(FLAG_NAMES.map((name) => [name, orNull(BOOLEAN)])));

const HEAD = {
  code: CODE,
  condition: orNull(passing(CONDITION.fits)),
  text: TEXT,
  flags: passing(FLAGS.fits),
  time: TIME,
};
const VALUES = {
  isDay: orNull(BOOLEAN),
  ...(Object.fromEntries(
    Object.entries(MEASUREMENTS).map(([name, { min, max }]) => [name, orNull(within(min, max))]),
  ) as Record<keyof typeof MEASUREMENTS, FieldCheck>),
};

const FORECAST_HOUR = new Shape({ ...HEAD, ...VALUES });
const FORECAST_DAY = new Shape({
  ...HEAD,
  ...VALUES,
  date: passing(isDate),
  high: TEMPERATURE,
  low: TEMPERATURE,
});
const FORECAST_MINUTE = new Shape({
  time: TIME,
  precipitationRate: within(0, MEASUREMENTS.precipitationRate.max),
});
const isAlertText = (value: unknown): boolean => isText(value) && value.length <= LONGEST_ALERT_TEXT;
const ALERT = new Shape({
  event: passing(isAlertText),
  severity: orNull(passing((value) => SEVERITIES.some((severity) => severity === value))),
  from: TIME,
  to: orNull(TIME),
} satisfies Record<Exclude<keyof Alert, 'area'>, FieldCheck>);
const ALERTS = listOf((alert) => ALERT.fits(alert) && isAlertText((alert as Alert).area ?? ''));
const PAST = new Shape({ from: TIME, to: TIME, amount: within(0, MEASUREMENTS.precipitation.max) });
const FORECAST = new Shape({
  minutely: listOf(FORECAST_MINUTE.fits),
  hourly: listOf(FORECAST_HOUR.fits),
  daily: listOf(FORECAST_DAY.fits),
});

const REPORT_CHECKS = {
  ...HEAD,
  source: TEXT,
  ...VALUES,
  latitude: orNull(within(-90, 90)),
  longitude: orNull(within(-180, 180)),
  timeZone: orNull(passing(isTimeZone)),
  forecast: passing(FORECAST.fits),
  alerts: passing((list) => ALERTS.test(list) && (list as Alert[]).length <= MOST_ALERTS),
  alertsTime: orNull(TIME),
  warnings: listOf(isText),
  isForecast: BOOLEAN,
  fieldTimes: orNull(recordOf(TIME.test)),
  precipitationMinutes: orNull(within(0, MINUTES_IN_A_YEAR)),
  pastPrecipitation: listOf(PAST.fits),
  isEstimate: BOOLEAN,
} satisfies Record<keyof Report, FieldCheck>;

const SOURCE = new Shape({
  source: TEXT,
  code: CODE,
  time: TIME,
  ageMinutes: within(-Number.MAX_VALUE, Number.MAX_VALUE),
  fresh: BOOLEAN,
} satisfies Record<keyof SourceState, FieldCheck>);

const isShare = ([code, share]: [string, unknown]): boolean => isCode(code) && Number.isFinite(share);

export const REPORT = new Shape(REPORT_CHECKS);
export const SUMMARY = new Shape({
  ...REPORT_CHECKS,
  from: TIME,
  to: TIME,
  worst: CODE,
  shares: passing((shares) => isFields(shares) && Object.entries(shares).every(isShare)),
  coverage: FRACTION,
  agreement: orNull(FRACTION),
  sources: listOf(SOURCE.fits),
  expires: orNull(TIME),
  precipitationStart: orNull(TIME),
  low: TEMPERATURE,
  high: TEMPERATURE,
  fieldSources: recordOf(listOf(isText).test),
  spread: recordOf(Number.isFinite),
} satisfies Record<Exclude<keyof Summary, 'olderFields'>, FieldCheck>);
