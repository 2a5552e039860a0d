import { copyCondition } from '../../model/condition';
import { blankHour } from '../../model/create-report';
import type { ForecastHour } from '../../model/report';
import { toIso, toTime } from '../../model/time';
import { type Step, stepsOf, stepsWithin } from '../steps';
import { lastUpTo } from './search';

/** The part of an hour that many hours have in common. */
type SharedWeather = Pick<ForecastHour, 'code' | 'condition' | 'text' | 'flags'>;

/** A forecast's hours by column. That takes a fifth of the room of an object for each, in memory and as JSON. */
export interface PackedHours {
  /** In order. */
  readonly times: readonly number[];
  /** Each different weather once. */
  readonly weathers: readonly SharedWeather[];
  readonly weatherIndexes: readonly number[];
  /** Every other field that some hour has a value for. */
  readonly columns: Readonly<Record<string, readonly unknown[]>>;
}

const NOT_COLUMNS = new Set(['time', 'code', 'condition', 'text', 'flags']);

export function packHours(unordered: readonly ForecastHour[]): PackedHours {
  const rows = unordered.map((hour) => ({ hour, time: toTime(hour.time) })).sort((a, b) => a.time - b.time);
  const hours = rows.map(({ hour }) => hour);
  const weathers: SharedWeather[] = [];
  const weatherIndexes = hours.map((hour) => {
    const index = weathers.findLastIndex((weather) => isSameWeather(weather, hour));
    return index >= 0 ? index : weathers.push(copyOfWeather(hour)) - 1;
  });
  const columns = knownFields(hours).map((name) => [name, hours.map((hour) => hour[name] ?? null)] as const);
  return {
    times: rows.map(({ time }) => time),
    weathers,
    weatherIndexes,
    columns: Object.fromEntries(columns),
  };
}

/** The hours that overlap that stretch of time. Each is a new object, which the caller may change. */
export function unpackHours(packed: PackedHours | null, from: number, to: number): Step[] {
  if (packed === null) return [];
  const columns = Object.entries(packed.columns);
  const { times } = packed;
  // Rules ask for a few hours every few seconds. The neighbours are needed for the lengths of the steps.
  const first = Math.max(lastUpTo(times, from) - 1, 0);
  const near = times.slice(first, lastUpTo(times, to) + 2);
  const rows = stepsOf(near.map((time, offset) => ({ time, index: first + offset })));
  return stepsWithin(rows, from, to).map(({ entry: { time, index }, to: end }) => {
    const weather = copyOfWeather(packed.weathers[packed.weatherIndexes[index]!]!);
    const hour = Object.assign(blankHour(), weather);
    const fields = hour as object as Record<string, unknown>;
    hour.time = toIso(time);
    for (const [name, values] of columns) if (values[index] !== null) fields[name] = values[index];
    return { entry: hour, from: time, to: end };
  });
}

function knownFields(hours: readonly ForecastHour[]): (keyof ForecastHour)[] {
  const names = new Set<string>();
  for (const hour of hours) {
    for (const name in hour) if (hour[name as keyof ForecastHour] !== null) names.add(name);
  }
  return [...names].filter((name): name is keyof ForecastHour => !NOT_COLUMNS.has(name));
}

function copyOfWeather({ code, condition, text, flags }: SharedWeather): SharedWeather {
  return { code, condition: condition && copyCondition(condition), text, flags: { ...flags } };
}

function isSameWeather(one: SharedWeather, other: SharedWeather): boolean {
  return (
    one.text === other.text &&
    one.code === other.code &&
    hasSameFields(one.flags, other.flags) &&
    hasSameFields(one.condition, other.condition)
  );
}

function hasSameFields<Of extends object>(one: Of | null, other: Of | null): boolean {
  if (one === null || other === null) return one === other;
  for (const name in one) if (one[name] !== other[name]) return false;
  return true;
}
