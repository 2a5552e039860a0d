import type { ReadContext, Reading } from '../tools/provider';
import { timeOf } from '../tools/times';
import { fieldsAt, rowsAt, valueAt } from '../tools/values';
import { isForUser, isLive } from './cap';

/** MetAlerts. An empty list is known by its `lastChange`. */
export function readMetAlerts(payload: unknown, context: ReadContext): Reading | null {
  const { features, lastChange } = fieldsAt(payload);
  if (!Array.isArray(features)) return null;
  const isKnown = features.length > 0 ? valueAt(features, 0, 'properties', 'eventAwarenessName') : lastChange;
  if (isKnown === undefined) return null;
  const alerts = rowsAt(features).flatMap(({ properties, when }) => {
    const { status, type, area, eventAwarenessName, event, severity, eventEndingTime } = fieldsAt(properties);
    if (!isLive(status, type) || !isForUser([area], context)) return [];
    return {
      event: eventAwarenessName ?? event,
      severity,
      from: timeOf(valueAt(when, 'interval', 0)),
      to: timeOf(valueAt(when, 'interval', 1)) ?? timeOf(eventEndingTime),
    };
  });
  return { alerts };
}
