import { type Alert, byImportance, gravestInForce } from '../../model/alerts';
import type { Report } from '../../model/report';

/** Home Assistant does not record attributes of more than 16 kB. */
const MOST_LISTED = 20;

export interface HomeAssistantAlerts {
  /** The event of the gravest in force, or `none`. This and the count are null where no source tells of alerts. */
  alert: string | null;
  /** How many are in force or still to come. */
  alert_count: number | null;
  /** The most important first. */
  alerts: Alert[];
}

export function alertsOf({ alerts, alertsTime }: Report, now: number): HomeAssistantAlerts {
  if (!alertsTime) return { alert: null, alert_count: null, alerts: [] };
  return {
    alert: gravestInForce(alerts, now)?.event ?? 'none',
    alert_count: alerts.length,
    alerts: alerts.toSorted(byImportance).slice(0, MOST_LISTED),
  };
}
