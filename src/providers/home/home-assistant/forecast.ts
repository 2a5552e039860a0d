import { DAY, HOUR, toIso } from '../../../model/time';
import { localDate } from '../../../model/zone';
import { type Convert, greatestOf, sumOf } from '../../tools/field-map';
import type { DayEntry, ReadContext, Reading } from '../../tools/provider';
import { timeOf } from '../../tools/times';
import { booleanOf, type Fields, textOf } from '../../tools/values';
import { codes } from './codes';
import { readValues } from './values';

type Period = DayEntry & { time: number; date: string };

/** Midnight in UTC stands for its date everywhere, and a time with a local offset spells its own date. */
const SPELLS_ITS_DATE = /^\d{4}-\d\d-\d\d(?:$|[T ]00:00:00|.*[+-](?!00:?00)\d\d:?\d\d$)/;

/** The list does not say whether it is daily, twice daily or hourly; its steps show it. */
export function readForecast(rows: readonly Fields[], convert: Convert, context: ReadContext): Reading {
  const periods = rows
    .flatMap((row) => periodOf(row, convert, context) ?? [])
    .toSorted((a, b) => a.time - b.time);
  const gaps = periods.slice(1).map(({ time }, index) => time - periods[index]!.time);
  const usualGap = gaps.toSorted((a, b) => a - b)[gaps.length >> 1];
  const isDaily = usualGap === undefined ? periods[0]?.low !== undefined : usualGap > 20 * HOUR;
  if (isDaily) return { daily: withSteadyDates(periods).map(wholeDay) };
  const isTwiceDaily =
    (usualGap ?? 0) > 3 * HOUR &&
    periods.every(({ isDay }, index) => isDay !== null && isDay !== periods[index - 1]?.isDay);
  return isTwiceDaily ? { daily: daysOfHalves(periods, context.timeZone) } : { hourly: periods };
}

function periodOf(row: Fields, convert: Convert, context: ReadContext): Period | null {
  const time = timeOf(row.datetime, context.timeZone);
  if (time === null) {
    context.warnOfTimes();
    return null;
  }
  const text = textOf(row.datetime) ?? '';
  return {
    time,
    date: SPELLS_ITS_DATE.test(text) ? text.slice(0, 10) : localDate(time, context.timeZone),
    weather: context.code(codes, row.condition),
    isDay: booleanOf(row.is_daytime),
    ...readValues(row, convert),
  };
}

/** Some integrations set their days 24 hours apart, so that midnight slips into the day before when the clocks go back. */
function withSteadyDates(days: readonly Period[]): Period[] {
  const steady: Period[] = [];
  for (const day of days) {
    const before = steady.at(-1);
    const isDayLater = before && day.time - before.time === DAY;
    steady.push(isDayLater ? { ...day, date: toIso(Date.parse(before.date) + DAY).slice(0, 10) } : day);
  }
  return steady;
}

/** A day's `temperature` is its high. */
function wholeDay({ temperature, ...day }: DayEntry): DayEntry {
  return { ...day, high: temperature };
}

/** A night belongs to the day before it, and its `temperature` is the low. */
function daysOfHalves(halves: readonly Period[], zone: string): DayEntry[] {
  return halves.flatMap((half, index): DayEntry[] => {
    const date = localDate(half.time, zone);
    const next = halves[index + 1];
    if (!half.isDay) {
      const isAllThatIsLeft = index === 0 && next && localDate(next.time, zone) !== date;
      return isAllThatIsLeft ? [{ ...half, date, temperature: null, low: half.low ?? half.temperature }] : [];
    }
    return [
      {
        ...wholeDay(half),
        date,
        weather: half.weather ?? next?.weather,
        low: next?.low ?? next?.temperature ?? half.low,
        precipitation: sumOf([half.precipitation, next?.precipitation]),
        precipitationProbability: greatestOf([half.precipitationProbability, next?.precipitationProbability]),
      },
    ];
  });
}
