import type { Alert } from './alerts';
import type { Code } from './codes';
import type { Condition } from './condition';
import type { FlagName, Flags } from './flags';
import type { MeasurementName, Measurements } from './measurements';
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
