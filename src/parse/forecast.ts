import { blankDay, blankHour } from '../model/create-report';
import { MEASUREMENT_NAMES } from '../model/measurements';
import type { Forecast, ForecastDay, Site } from '../model/report';
import { HOUR } from '../model/time';
import { localDate, startOfDate, startOfDay } from '../model/zone';
import { daysFromHours } from '../summary/days';
import { stepsOf } from '../summary/steps';
import { checkedMeasurement, withEntry } from './entry';
import type { DayEntry, Entry, ReadContext } from '../providers/tools/provider';
import { isDate } from '../providers/tools/times';

export type TimedEntry = Entry & { time: number };

/** In order of time, one step for each. */
export function orderedSteps(entries: readonly Entry[], context: ReadContext): TimedEntry[] {
  const timed = entries.filter((entry): entry is TimedEntry => Number.isFinite(entry.time));
  if (timed.length < entries.length) context.warnOfTimes();
  if (timed.every((step, index) => index === 0 || step.time > timed[index - 1]!.time)) return timed;
  return timed
    .toSorted((a, b) => a.time - b.time)
    .filter((step, index, steps) => step.time !== steps[index + 1]?.time);
}

/** The index of the first step that is not over yet. The last one is as long as the one before it. */
export function firstOpenStep(steps: readonly TimedEntry[], now: number): number {
  const open = steps.findIndex(({ time }, index) => {
    const before = steps[index - 1];
    return (steps[index + 1]?.time ?? time + (before ? time - before.time : HOUR)) > now;
  });
  return open < 0 ? steps.length : open;
}

export function forecastOf(
  { steps, days }: { steps: readonly TimedEntry[]; days: readonly DayEntry[] },
  site: Site,
  context: ReadContext,
): Omit<Forecast, 'minutely'> {
  const zone = site.timeZone ?? 'UTC';
  const today = localDate(context.now, zone);
  const stated = days.flatMap((day) => dayOf(day, site, context));
  const needsHours =
    !isNowcast(steps) && (stated.length === 0 || stated.some(({ condition }) => condition === null));
  const open = firstOpenStep(steps, context.now);
  // Today's past hours still count towards its high and low.
  const first = needsHours ? firstOpenStep(steps, startOfDay(context.now, zone)) : open;
  const hours = stepsOf(steps)
    .slice(first)
    .map(({ entry, from, to }) => ({ entry: withEntry(blankHour(), entry, from, site, context), from, to }));
  const daily = needsHours ? completed(stated, daysFromHours(hours, zone)) : stated;
  return {
    hourly: hours.slice(open - first).map(({ entry }) => entry),
    daily: daily
      .filter(({ date }) => date >= today)
      .toSorted((a, b) => Number(a.date > b.date) - Number(a.date < b.date))
      .filter((day, index, sorted) => day.date !== sorted[index - 1]?.date),
  };
}

/** Steps of minutes that reach only some hours ahead tell of no day. */
function isNowcast(steps: readonly TimedEntry[]): boolean {
  const span = (steps.at(-1)?.time ?? 0) - (steps[0]?.time ?? 0);
  return span < (steps.length - 1) * (HOUR / 2) && span < 12 * HOUR;
}

/** A provider may be asked for days with only some fields, such as the high and the low. */
function completed(stated: ForecastDay[], summed: ForecastDay[]): ForecastDay[] {
  if (stated.length === 0) return summed;
  const byDate = new Map(summed.map((day) => [day.date, day]));
  return stated.map((day) => {
    const other = day.condition === null && byDate.get(day.date);
    if (!other) return day;
    for (const name of MEASUREMENT_NAMES) if (day[name] !== null) other[name] = day[name];
    other.high = day.high ?? other.high;
    other.low = day.low ?? other.low;
    return other;
  });
}

function dayOf(day: DayEntry, site: Site, context: ReadContext): ForecastDay[] {
  const zone = site.timeZone ?? 'UTC';
  const date = day.date ?? (day.time ? localDate(day.time, zone) : '');
  if (!isDate(date)) {
    context.warnOfTimes();
    return [];
  }
  const whole = withEntry(blankDay(), day, startOfDate(date, zone), site, context);
  whole.isDay = true;
  whole.date = date;
  whole.high = checkedMeasurement('temperature', day.high, context);
  whole.low = checkedMeasurement('temperature', day.low, context);
  return [whole];
}
