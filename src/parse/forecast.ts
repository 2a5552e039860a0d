import { type Forecast, type ForecastDay, observationOf, type Site } from '../model/report';
import { HOUR } from '../model/time';
import { localDate, startOfDate } from '../model/zone';
import { daysFromHours } from '../summary/days';
import { checked, reportOfEntry } from './entry';
import type { DayEntry, Entry, ReadContext } from '../providers/tools/provider';
import { isDate } from '../providers/tools/times';

export type Step = Entry & { time: number };

/** In order of time, one step for each. */
export function orderedSteps(entries: readonly Entry[], context: ReadContext): Step[] {
  const timed = entries.filter((entry): entry is Step => Number.isFinite(entry.time));
  if (timed.length < entries.length) context.warnOfTimes();
  return timed
    .toSorted((a, b) => a.time - b.time)
    .filter((step, index, steps) => step.time !== steps[index + 1]?.time);
}

/** The index of the first step that is not over yet. The last one is as long as the one before it. */
export function firstOpenStep(steps: readonly Step[], now: number): number {
  const open = steps.findIndex(({ time }, index) => {
    const before = steps[index - 1];
    return (steps[index + 1]?.time ?? time + (before ? time - before.time : HOUR)) > now;
  });
  return open < 0 ? steps.length : open;
}

export function forecastOf(
  { steps, days }: { steps: readonly Step[]; days: readonly DayEntry[] },
  site: Site,
  context: ReadContext,
): Omit<Forecast, 'minutely'> {
  const zone = site.timeZone ?? 'UTC';
  const today = localDate(context.now, zone);
  const hours = steps.map((step) => observationOf(reportOfEntry(step, step.time, site, context)));
  const stated = days.flatMap((day) => dayOf(day, site, context));
  const isWhole = stated.length > 0 && stated.every(({ condition }) => condition !== null);
  // Today's past hours still count towards its high and low.
  const daily = isWhole || isNowcast(steps) ? stated : completed(stated, daysFromHours(hours, zone));
  return {
    hourly: hours.slice(firstOpenStep(steps, context.now)),
    daily: daily
      .filter(({ date }) => date >= today)
      .toSorted((a, b) => Date.parse(a.date) - Date.parse(b.date))
      .filter((day, index, sorted) => day.date !== sorted[index - 1]?.date),
  };
}

/** Steps of minutes that reach only some hours ahead tell of no day. */
function isNowcast(steps: readonly Step[]): boolean {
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
    const { code, text, flags } = other;
    const known = Object.entries(day).filter(([, value]) => value !== null);
    return { ...other, ...Object.fromEntries(known), code, text, flags };
  });
}

function dayOf(day: DayEntry, site: Site, context: ReadContext): ForecastDay[] {
  const zone = site.timeZone ?? 'UTC';
  const date = day.date ?? (day.time ? localDate(day.time, zone) : '');
  if (!isDate(date)) {
    context.warnOfTimes();
    return [];
  }
  return [
    {
      ...observationOf(reportOfEntry({ ...day, isDay: true }, startOfDate(date, zone), site, context)),
      date,
      high: checked('temperature', day.high, context),
      low: checked('temperature', day.low, context),
    },
  ];
}
