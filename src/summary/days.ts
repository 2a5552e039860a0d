import type { ForecastDay, ForecastHour } from '../model/report';
import { localDate, startOfDate } from '../model/zone';
import { toIso, toTime } from '../model/time';

/** Each local day as its middle step, with the day's high and low. */
export function daysFromHours(hours: readonly ForecastHour[], zone: string): ForecastDay[] {
  const dates = [...new Set(hours.map(({ time }) => localDate(toTime(time), zone)))];
  return dates.map((date) => {
    const steps = hours.filter(({ time }) => localDate(toTime(time), zone) === date);
    const temperatures = steps.flatMap(({ temperature }) => temperature ?? []).toSorted((a, b) => a - b);
    const time = toIso(startOfDate(date, zone));
    return {
      ...steps[steps.length >> 1]!,
      time,
      isDay: true,
      date,
      high: temperatures.at(-1) ?? null,
      low: temperatures[0] ?? null,
    };
  });
}
