/** Alerts in the weather that a place holds, for flows with no average node to look after them. */
import { type Alert, endOf, isSevere, severeByAlerts, withSevereByWeather } from '../model/alerts';
import { hasWeather } from '../model/has-weather';
import { isSummary, type Report } from '../model/report';
import { toTime } from '../model/time';

/** The first time after `since` when one of them begins or ends. */
export function nextAlertChange({ alerts }: Report, since: number): number {
  const times = alerts.flatMap((alert) => [toTime(alert.from), endOf(alert)]);
  return Math.min(...times.filter((time) => time > since));
}

/** Without the alerts that are over, and severe as those in force now say. */
export function withAlertsAt(report: Report, now: number): Report {
  if (report.alerts.some(isSevere)) return withAlertsOf(report, report, now);
  return { ...report, alerts: standing(report.alerts, now) };
}

/**
 * A service sends its weather and its alerts in separate replies, and neither should undo the other. Gives what
 * to hold in place of `held`; null where `next` tells of both, or the two do not belong together.
 */
export function joinedReports(held: Report, next: Report, now: number, maxAge: number): Report | null {
  if (isSummary(held) || isSummary(next)) return null;
  if (next.alertsTime === null) {
    const areCurrent = held.alertsTime !== null && now - toTime(held.alertsTime) < maxAge;
    return areCurrent ? withAlertsOf(held, next, now) : null;
  }
  return isAlertsAlone(next) && !isAlertsAlone(held) ? withAlertsOf(next, held, now) : null;
}

function isAlertsAlone(report: Report): boolean {
  return !hasWeather({ ...withSevereByWeather(report), alerts: [] });
}

function withAlertsOf({ alerts: all, alertsTime }: Report, report: Report, now: number): Report {
  const alerts = standing(all, now);
  const { flags } = withSevereByWeather(report);
  // A look ahead is severe for what is to come in it.
  const byAlerts = severeByAlerts(alerts, now, isSummary(report) ? toTime(report.to) : now);
  return {
    ...report,
    alerts,
    alertsTime,
    flags: { ...flags, severe: flags.severe || (byAlerts ?? flags.severe) },
  };
}

function standing(alerts: readonly Alert[], now: number): Alert[] {
  return alerts.filter((alert) => endOf(alert) > now);
}
