import type { ReadContext, Reading } from '../tools/provider';
import { timeOf } from '../tools/times';
import { type Fields, fieldsAt, rowsAt, textOf, valueAt } from '../tools/values';
import { isForUser, isLive } from './cap';

const TITLE = /watches, warnings,? and advisories/i;

function isAlert(row: Fields): boolean {
  return row['@type'] === 'wx:Alert' || ('event' in row && 'messageType' in row && 'expires' in row);
}

/** A list in GeoJSON or JSON-LD, or one alert alone. An empty list is known only by its title. */
export function readNwsAlerts(payload: unknown, context: ReadContext): Reading | null {
  const reply = fieldsAt(payload);
  const list = reply.features ?? reply['@graph'];
  const rows = (Array.isArray(list) ? rowsAt(list) : [reply]).map((row) => fieldsAt(row.properties ?? row));
  if (!(rows[0] ? isAlert(rows[0]) : TITLE.test(textOf(reply.title) ?? ''))) return null;
  const replaced = new Set(rows.flatMap((row) => rowsAt(row.references).map(({ identifier }) => identifier)));
  replaced.delete(undefined);
  const alerts = rows
    .filter((row) => isLive(row.status, row.messageType, row.urgency, row.response) && !replaced.has(row.id))
    .filter((row) => isForUser([row.areaDesc, valueAt(row.geocode, 'UGC')].flat(), context))
    .map((row) => ({
      event: row.event,
      severity: row.severity,
      from: timeOf(row.onset) ?? timeOf(row.effective),
      to: timeOf(row.ends) ?? timeOf(row.expires),
    }));
  return { alerts };
}
