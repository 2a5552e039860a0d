import { type ForecastDay, isSummary, type Report } from '../model/report';
import { toTime } from '../model/time';
import { localDate, startOfDay } from '../model/zone';
import { withEarlierExtremes } from '../summary/ledger/today';

/**
 * Keeps today's high and low once their hours are over. Many services drop past hours, so without an average node
 * the high would sink through the evening. An extreme that is still to come may be revised either way.
 */
export function withTodaysExtremes(next: Report, held: Report, now: number): Report {
  if (isSummary(next) || next.source !== held.source) return next;
  const [day, ...later] = withEarlierExtremes(next.forecast.daily, held.forecast.daily);
  const before = held.forecast.daily.find(({ date }) => date === day?.date);
  if (!day || !before || day.date !== localDate(now, next.timeZone ?? 'UTC')) return next;

  const toCome = temperaturesOf(held, day, now);
  const listed = temperaturesOf(next, day, -Infinity);
  const kept = (name: 'high' | 'low', extremeOf: (...values: number[]) => number): number | null => {
    const [value, earlier] = [day[name], before[name]];
    if (value === null || earlier === null) return value;
    // An extreme beyond the listed hours is the service's own figure for the whole day.
    const isFromHours = extremeOf(...listed) === value;
    const isOver = extremeOf(...toCome) !== earlier;
    return isFromHours && isOver ? extremeOf(value, earlier) : value;
  };
  const today = { ...day, high: kept('high', Math.max), low: kept('low', Math.min) };
  return { ...next, forecast: { ...next.forecast, daily: [today, ...later] } };
}

/** The temperatures of that day's hours that begin after a time. */
function temperaturesOf({ forecast, timeZone }: Report, day: ForecastDay, after: number): number[] {
  const end = startOfDay(toTime(day.time), timeZone ?? 'UTC', 1);
  return forecast.hourly
    .filter(({ time }) => toTime(time) > after && toTime(time) < end)
    .flatMap(({ temperature }) => temperature ?? []);
}
