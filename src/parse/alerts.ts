import { type Alert, limitAlerts, LONGEST_ALERT_TEXT, setAlerts, SEVERITIES } from '../model/alerts';
import type { Report } from '../model/report';
import { ellipsize } from '../model/text';
import { toIso } from '../model/time';
import type { AlertEntry, ReadContext } from '../providers/tools/provider';
import { textOf } from '../providers/tools/values';

const UNNAMED = 'Weather alert';

/** Gives the Report the alerts that are not over, each once. */
export function addAlerts(report: Report, entries: readonly AlertEntry[], context: ReadContext): void {
  const { now } = context;
  const alerts = entries.filter(({ to }) => (to ?? Infinity) > now).map((entry) => alertOf(entry, now));
  const distinct = [...new Map(alerts.map((alert) => [JSON.stringify(alert), alert])).values()];
  setAlerts(report, limitAlerts(distinct), now, now);
  if (report.alerts.length < distinct.length)
    context.warn('There are too many alerts. Ask for those of one place. Only the gravest were kept.');
}

function alertOf({ event, severity, from, to, area }: AlertEntry, now: number): Alert {
  const grade = textOf(severity)?.toLowerCase();
  const start = from ?? now;
  return {
    event: oneLine(textOf(event) ?? '') || UNNAMED,
    severity: SEVERITIES.find((each) => each === grade) ?? null,
    from: toIso(start),
    // An end before the start is that of the message, which its sender will renew.
    to: to !== null && to > start ? toIso(to) : null,
    ...(area !== undefined && { area: oneLine(area) }),
  };
}

function oneLine(text: string): string {
  return ellipsize(text.replaceAll(/[\s\p{Cc}\p{Cs}]+/gu, ' ').trim(), LONGEST_ALERT_TEXT);
}
