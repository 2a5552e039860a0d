import { isSummary, type Report } from '../model/report';
import { type Instant, toTime } from '../model/time';

/** The moment from which "today" and "the next hours" count. */
export function presentOf(report: Report, now?: Instant): number {
  const time = toTime(now ?? report.time);
  if (Number.isNaN(time)) throw new Error('The now option is not a time. Give a Date or ISO 8601 text.');
  return time;
}

/** When the newest observation was made, or null for a Summary of nothing. A Summary's own time moves on without one. */
export function observedAt(report: Report): number | null {
  if (!isSummary(report)) return toTime(report.time);
  const times = report.sources.map(({ time }) => toTime(time));
  return times.length > 0 ? Math.max(...times) : null;
}
