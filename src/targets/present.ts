import { type ForecastDay, isSummary, type Report } from '../model/report';
import { checkedNow, DAY, type Instant, toIso, toTime } from '../model/time';
import { localDate } from '../model/zone';

/** The moment from which "today" and "the next hours" count. */
export function presentOf(report: Report, now?: Instant): number {
  return checkedNow(now ?? report.time);
}

/** Live weather counts from the clock, and replayed history from its own time. */
export function publishedPresent(report: Report, now: number): number {
  const time = toTime(report.time);
  return Math.abs(now - time) < DAY ? now : time;
}

/** When the newest observation was made, or null for a Summary of nothing. A Summary's own time moves on without one. */
export function lastObservedAt(report: Report): number | null {
  if (!isSummary(report)) return toTime(report.time);
  const times = report.sources.map(({ time }) => toTime(time));
  return times.length > 0 ? Math.max(...times) : null;
}

/** The forecast for today and each day after it, with a hole where there is none for a date. */
export function daysFromToday(report: Report, now: number, count: number): (ForecastDay | undefined)[] {
  const today = Date.parse(localDate(now, report.timeZone ?? 'UTC'));
  return Array.from({ length: count }, (_, index) => {
    const wanted = toIso(today + index * DAY).slice(0, 10);
    return report.forecast.daily.find(({ date }) => date === wanted);
  });
}
