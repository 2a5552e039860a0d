import { createReport, emptyForecast, unknownReport } from '../model/create-report';
import { isDayAt } from '../model/daylight';
import { hasWeather } from '../model/has-weather';
import { effectiveTime, type IsCurrent, isSummary, type Report, type Summary } from '../model/report';
import { MINUTE, toTime } from '../model/time';
import { joinedReports, nextAlertChange, withAlertsAt } from './alerts';
import { withTodaysExtremes } from './today';

/** The weather that a place shows, and when it goes stale. */
export interface HeldWeather {
  readonly report: Report;
  readonly expiry: number;
  /** The report has been emptied because of its age. */
  readonly isStale?: boolean;
  /** When its alerts were last looked over. */
  readonly alertsCheckedAt?: number;
}

/** How far a source's clock may be ahead of ours. */
export const CLOCK_SLACK = 10 * MINUTE;
/** A Summary's sender is asked this long before the expiry, since it cannot answer during a deploy. */
const RENEWAL = MINUTE;
/** What a Summary says about its measurements goes when they do. */
const NO_RANGES = { low: null, high: null, fieldSources: {}, spread: {} };

/** A Report is as old as its own time says, and a time in the future counts as now. */
export function withExpiry(report: Report, now: number, maxAge: number): HeldWeather {
  if (!isSummary(report)) return { report, expiry: effectiveTime(report, now) + maxAge };
  return { report, expiry: report.expires ? toTime(report.expires) : now + maxAge };
}

/** What to hold once `report` has come. Null if it changes nothing. */
export function nextWeather(
  held: HeldWeather | null,
  report: Report,
  now: number,
  maxAge: number,
): HeldWeather | null {
  const fresh = held && held.expiry > now ? held.report : null;
  const whole = held ? withTodaysExtremes(report, held.report, now) : report;
  const observed = (fresh && withForecastOf(whole, fresh)) ?? whole;
  const next = withExpiry((fresh && joinedReports(fresh, observed, now, maxAge)) ?? observed, now, maxAge);
  return replaces(next, held, now) ? next : null;
}

/** A reply that has only a forecast brings that, and leaves what its source has observed. Null for any other. */
function withForecastOf(next: Report, held: Report): Report | null {
  if (isSummary(next) || isSummary(held) || next.source !== held.source) return null;
  const lists = Object.entries(next.forecast).filter(([, steps]) => (steps as unknown[]).length > 0);
  if (lists.length === 0 || isObservation(next) || !isObservation(held)) return null;
  return { ...held, forecast: { ...held.forecast, ...Object.fromEntries(lists) } };
}

function isObservation(report: Report): boolean {
  return !report.isForecast && hasWeather({ ...report, forecast: emptyForecast(), alerts: [] });
}

/** Fresh weather gives way neither to stale weather nor to an older Report from the same source. */
export function replaces(next: HeldWeather, held: HeldWeather | null, now: number): boolean {
  if (!held || held.isStale || held.expiry <= now) return true;
  if (next.expiry <= now && hasWeather(held.report)) return false;
  // Summaries are taken in the order of their arrival, because a replay may start over.
  if (isSummary(next.report) || isSummary(held.report) || next.report.source !== held.report.source)
    return true;
  const heldTime = toTime(held.report.time);
  return toTime(next.report.time) >= heldTime || heldTime > now + CLOCK_SLACK;
}

/** The time from which `aged` may give something else. */
export function nextChangeOf(held: HeldWeather | null): number {
  if (!held || held.isStale) return Infinity;
  return Math.min(isOpenEnded(held.report) ? held.expiry - RENEWAL : held.expiry, alertChangeOf(held));
}

function alertChangeOf({ report, alertsCheckedAt }: HeldWeather): number {
  if (report.alerts.length === 0) return Infinity;
  return nextAlertChange(report, alertsCheckedAt ?? toTime(report.alertsTime ?? report.time));
}

/** What time has made of the weather. It is the same object if nothing has changed. */
export function aged(held: HeldWeather, now: number, isCurrent: IsCurrent): HeldWeather {
  const { report, expiry } = held;
  if (now < nextChangeOf(held)) return held;
  if (now >= alertChangeOf(held))
    return aged({ ...held, report: withAlertsAt(report, now), alertsCheckedAt: now }, now, isCurrent);
  if (isOpenEnded(report) && isCurrent(report, now))
    return { ...held, report: codeAndFlagsOf(report, now), expiry: now + 2 * RENEWAL };
  return now < expiry ? held : { report: withoutWeather(report), expiry, isStale: true };
}

function isOpenEnded(report: Report): report is Summary {
  return isSummary(report) && report.expires === null;
}

/** What takes a stale Report's place: the same shape, with nothing known. */
export function withoutWeather(report: Report): Report {
  const { time, source, latitude, longitude, timeZone } = report;
  const blank = { ...unknownReport(time, source), latitude, longitude, timeZone };
  if (!isSummary(report)) return blank;
  const summary: Summary = {
    ...report,
    ...blank,
    worst: 'unknown',
    shares: {},
    coverage: 0,
    agreement: null,
    sources: report.sources.map((state) => ({ ...state, code: 'unknown', fresh: false })),
    precipitationStart: null,
    ...NO_RANGES,
  };
  return summary;
}

/** What stays true of a Summary for as long as no change is sent. Its measurements and its forecast do not. */
function codeAndFlagsOf(summary: Summary, now: number): Summary {
  const { time, source, condition, flags, alerts, alertsTime, latitude, longitude, timeZone } = summary;
  const bare = { ...createReport(time, source, condition, flags), ...NO_RANGES, alerts, alertsTime };
  return { ...summary, ...bare, latitude, longitude, timeZone, isDay: isDayAt(now, summary) };
}
