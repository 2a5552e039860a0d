import { flagsOf } from './flags';
import type { Report } from './report';
import { toIso, toTime } from './time';

export const SEVERITIES = ['minor', 'moderate', 'severe', 'extreme'] as const;
export type Severity = (typeof SEVERITIES)[number];

export const MOST_ALERTS = 50;
/** An alert's event and its area may each have this many characters. */
export const LONGEST_ALERT_TEXT = 120;

/** An official warning that is in force or still to come. Times are ISO 8601, UTC. */
export interface Alert {
  /** The sender's own name for it. */
  event: string;
  severity: Severity | null;
  from: string;
  /** Null where no end is given. */
  to: string | null;
  /** Only an alert from a whole country's feed has this. It may be for somewhere else, so it sets no flag. */
  area?: string;
}

/** A watch says that severe weather is possible, not that it is expected. */
const WATCH = /\b(watch|veille|vorabinformation)\b/i;
/** For senders that give no severity. These are the events that the services themselves grade as severe. */
const SEVERE_EVENT =
  /tornad|hurricane|typhoon|cyclone|tsunami|blizzard|flash flood|storm surge|(tropical|winter|ice|dust) storm|high wind|unwetter|orkan|\b(severe|extreme|orange|amber|red(?! flag))\b/i;
const LESSER_EVENT = /\b(advisory|statement|outlook|yellow|moderate|minor)\b/i;

export const endOf = ({ to }: Alert): number => (to === null ? Infinity : toTime(to));

/** Whether it is in force at `from`, or at any time from then until `to`. */
export function isInForce(alert: Alert, from: number, to = from): boolean {
  const start = toTime(alert.from);
  return (start <= from || start < to) && from < endOf(alert);
}

/** Whether it sets `flags.severe` while it is in force. */
export function isSevere({ event, severity, area }: Alert): boolean {
  if (area !== undefined || WATCH.test(event)) return false;
  if (severity !== null) return severity === 'severe' || severity === 'extreme';
  return SEVERE_EVENT.test(event) && !LESSER_EVENT.test(event);
}

/** What a sender's whole list says of `flags.severe` in that time. Null if it may be about other places. */
export function severeByAlerts(alerts: readonly Alert[], from: number, to = from): boolean | null {
  if (alerts.some((alert) => isSevere(alert) && isInForce(alert, from, to))) return true;
  return alerts.some(({ area }) => area !== undefined) ? null : false;
}

/** Gives the Report its sender's whole list as it was at `listedAt`, and sets `flags.severe` by those in force now. */
export function setAlerts(report: Report, alerts: Alert[], listedAt: number, now: number): void {
  report.alerts = alerts;
  report.alertsTime = toIso(listedAt);
  report.flags.severe ||= severeByAlerts(alerts, now) ?? report.flags.severe;
}

/** The Report with a `flags.severe` that leaves out its alerts, as they begin and end by their own times. */
export function withSevereByWeather<Of extends Report>(report: Of): Of {
  const { flags, alerts, alertsTime, condition } = report;
  const isOfAlerts = flags.severe ? alerts.some(isSevere) : alertsTime !== null;
  return isOfAlerts ? { ...report, flags: { ...flags, severe: flagsOf(condition, report).severe } } : report;
}

/** The user's own place first, then the gravest. */
export function byImportance(one: Alert, other: Alert): number {
  return importanceOf(other) - importanceOf(one);
}

/** The one to name, of those that are in force at the user's own place. */
export function gravestInForce(alerts: readonly Alert[], now: number): Alert | undefined {
  return alerts.filter((alert) => alert.area === undefined && isInForce(alert, now)).sort(byImportance)[0];
}

function importanceOf(alert: Alert): number {
  const grade = SEVERITIES.indexOf(alert.severity ?? (isSevere(alert) ? 'severe' : 'minor'));
  return grade + (Number(alert.area === undefined) + Number(isSevere(alert))) * SEVERITIES.length;
}

/** As many as a Report holds, in their order. The least important are left out. */
export function limitAlerts(alerts: Alert[]): Alert[] {
  if (alerts.length <= MOST_ALERTS) return alerts;
  const kept = new Set(alerts.toSorted(byImportance).slice(0, MOST_ALERTS));
  return alerts.filter((alert) => kept.has(alert));
}
