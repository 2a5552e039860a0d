import type { ForecastDay, Report } from '../model/report';
import { DAY, toIso } from '../model/time';
import { localDate } from '../model/zone';

/** The forecast for today and each day after it, with a hole where there is none for a date. */
export function daysFromToday(report: Report, now: number, count: number): (ForecastDay | undefined)[] {
  const today = Date.parse(localDate(now, report.timeZone ?? 'UTC'));
  return Array.from({ length: count }, (_, index) => {
    const wanted = toIso(today + index * DAY).slice(0, 10);
    return report.forecast.daily.find(({ date }) => date === wanted);
  });
}
