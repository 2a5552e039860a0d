import type { AlertEntry, ReadContext } from '../tools/provider';
import { timeOf } from '../tools/times';
import { type Fields, fieldsAt, isMissing, textOf } from '../tools/values';

/** What services call an alert's times. To pass over them would keep the alert in force for good. */
const FOREIGN_TIMES = ['start', 'end', 'onset', 'ends', 'effective', 'expires'];

export function hasFlatAlerts({ alerts }: Fields): boolean {
  return Array.isArray(alerts) && (alerts.length === 0 || alerts.some((row) => isFlatAlert(fieldsAt(row))));
}

function isFlatAlert(row: Fields): boolean {
  return textOf(row.event) !== null && ('to' in row || !FOREIGN_TIMES.some((key) => key in row));
}

/** The `alerts` of a flat object. A list that cannot be read says nothing, so that it withdraws none. */
export function flatAlerts(list: unknown, zone: string, context: ReadContext): AlertEntry[] | undefined {
  if (!Array.isArray(list)) return undefined;
  const alerts = Array.from(list).flatMap((row) => entryOf(fieldsAt(row), zone) ?? []);
  if (alerts.length === list.length) return alerts;
  context.warn('An alert was left out. Give it an event, and from and to as ISO 8601 text.');
  return alerts.length > 0 ? alerts : undefined;
}

function entryOf(row: Fields, zone: string): AlertEntry | null {
  const { event, severity } = row;
  const [from, to] = [timeOf(row.from, zone), timeOf(row.to, zone)];
  const hasBadTime = (from === null && !isMissing(row.from)) || (to === null && !isMissing(row.to));
  return isFlatAlert(row) && !hasBadTime ? { event, severity, from, to } : null;
}
