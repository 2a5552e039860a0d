import type { ReadContext, Reading } from '../tools/provider';
import { timeOf } from '../tools/times';
import { fieldsAt, rowsAt } from '../tools/values';
import { isLive } from './cap';

export function readBrightSkyAlerts(payload: unknown, context: ReadContext): Reading | null {
  const { alerts, location } = fieldsAt(payload);
  const isOfPlace = 'warn_cell_id' in fieldsAt(location);
  if (!Array.isArray(alerts) || !(isOfPlace || 'event_de' in fieldsAt(alerts, 0))) return null;
  if (!isOfPlace)
    context.warn(
      'These alerts are for all of Germany. Add lat and lon to the request. Until then they set no flag.',
    );
  return {
    alerts: rowsAt(alerts)
      .filter((row) => isLive(row.status, row.response_type))
      .map((row) => ({
        event: context.language === 'de' ? (row.event_de ?? row.event_en) : (row.event_en ?? row.event_de),
        severity: row.severity,
        from: timeOf(row.onset) ?? timeOf(row.effective),
        to: timeOf(row.expires),
        area: isOfPlace ? undefined : 'Germany',
      })),
  };
}
