import type { AlertEntry } from '../tools/provider';
import { timeOf } from '../tools/times';
import { type Fields, rowsAt, textOf } from '../tools/values';
import { isLive } from './cap';

/** A service's names for the parts of an alert. The first that holds a value wins. */
type AlertKeys = Readonly<Record<'event' | 'from' | 'to', readonly string[]>>;

/** For the services that put a plain list of alerts beside the weather. With no list, nothing is said of them. */
export function alertsIn(list: unknown, keys: AlertKeys): AlertEntry[] | undefined {
  if (!Array.isArray(list)) return undefined;
  return rowsAt(list)
    .filter((row) => isLive(row.status, row.msgtype ?? row.msgType, row.urgency))
    .map((row) => ({
      event: firstOf(row, keys.event, textOf),
      severity: row.severity,
      from: firstOf(row, keys.from, timeOf),
      to: firstOf(row, keys.to, timeOf),
    }));
}

function firstOf<T>(row: Fields, keys: readonly string[], read: (raw: unknown) => T | null): T | null {
  return keys.map((key) => read(row[key])).find((value) => value !== null) ?? null;
}
