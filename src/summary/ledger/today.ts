import type { ForecastDay } from '../../model/report';
import { localDate, startOfDay } from '../../model/zone';

export interface StoredTodaysExtremes {
  date: string;
  from: number;
  to: number;
  low: number;
  high: number;
}

/** A source's extremes since midnight. Most forecasts drop the hours that are over, and today's high with them. */
export class TodaysExtremes {
  private day: StoredTodaysExtremes | null = null;

  add(temperature: number | null, time: number, zone: string): void {
    if (temperature === null) return;
    const { day } = this;
    if (day && time >= day.from && time < day.to) {
      day.low = Math.min(day.low, temperature);
      day.high = Math.max(day.high, temperature);
      return;
    }
    const to = startOfDay(time, zone, 1);
    // A late sample from yesterday must not make today begin again.
    if (to === day?.from) return;
    const date = localDate(time, zone);
    this.day = { date, from: startOfDay(time, zone), to, low: temperature, high: temperature };
  }

  /** Widens a forecast day by what it has already had. An extreme that the source left out stays unknown. */
  widen(entry: ForecastDay): ForecastDay {
    const { day } = this;
    if (day?.date !== entry.date) return entry;
    return {
      ...entry,
      high: entry.high === null ? null : Math.max(entry.high, day.high),
      low: entry.low === null ? null : Math.min(entry.low, day.low),
    };
  }

  save(): StoredTodaysExtremes | null {
    return this.day && { ...this.day };
  }

  restore(stored: StoredTodaysExtremes | null): void {
    this.day = stored && { ...stored };
  }
}

/** Services leave out today's high once the afternoon has come, and its low after the morning. */
export function withEarlierExtremes(
  days: ForecastDay[],
  earlier: readonly ForecastDay[] | null,
): ForecastDay[] {
  const [first, ...rest] = days;
  const before = earlier?.find(({ date }) => date === first?.date);
  if (!first || !before) return days;
  return [{ ...first, high: first.high ?? before.high, low: first.low ?? before.low }, ...rest];
}
