import { type Alert, endOf, limitAlerts, severeByAlerts, SEVERITIES } from '../model/alerts';
import type { Summary } from '../model/report';
import { toIso, toTime } from '../model/time';
import type { Source } from './ledger/source';

/** Lists the sources' alerts, each once. One that is in force between `now` and `to` may set `severe`. */
export function fillAlerts(summary: Summary, sources: readonly Source[], now: number, to = now): void {
  if (sources.every(({ alerts }) => alerts.value === null)) return;
  const alerts = limitAlerts(merged(sources.flatMap((source) => source.alerts.standingAt(now))));
  const isFresh = sources.some((source) => source.alerts.isFresh(now));
  if (!isFresh && alerts.length === 0) return;
  summary.alerts = alerts;
  summary.alertsTime = toIso(now);
  const isSevere = severeByAlerts(alerts, now, to);
  if (isSevere || (isFresh && isSevere !== null)) summary.flags.severe ||= isSevere;
}

function merged(all: readonly Alert[]): Alert[] {
  const alerts: Alert[] = [];
  for (const alert of all) {
    const index = alerts.findIndex((other) => isSame(other, alert));
    if (index < 0) alerts.push({ ...alert });
    else alerts[index] = joined(alerts[index]!, alert);
  }
  return alerts;
}

/** Services pass on the same alert with starts of their own, and some without its severity. */
function isSame(one: Alert, other: Alert): boolean {
  if (one.area !== other.area || one.event.toLowerCase() !== other.event.toLowerCase()) return false;
  const isAlike = one.severity === other.severity || one.severity === null || other.severity === null;
  if (!isAlike) return one.from === other.from && one.to === other.to;
  return toTime(one.from) < endOf(other) && toTime(other.from) < endOf(one);
}

/** The copy with the higher severity is kept. Of two with the same, the earlier start and the later end are taken. */
function joined(one: Alert, other: Alert): Alert {
  if (one.severity !== other.severity) return { ...(gradeOf(other) > gradeOf(one) ? other : one) };
  const { from } = toTime(other.from) < toTime(one.from) ? other : one;
  const { to } = endOf(other) > endOf(one) ? other : one;
  return { ...one, from, to };
}

function gradeOf({ severity }: Alert): number {
  return severity === null ? -1 : SEVERITIES.indexOf(severity);
}
