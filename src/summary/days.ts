import type { Condition } from '../model/condition';
import { blankDay, withWeather } from '../model/create-report';
import { type MeasurementName, specOf } from '../model/measurements';
import type { ForecastDay, ForecastHour } from '../model/report';
import { DAY, HOUR, MINUTE, toIso } from '../model/time';
import { round } from '../model/units';
import { localDate, startOfDay } from '../model/zone';
import { ConditionLog } from './ledger/conditions';
import { TRACKED_FIELDS } from './ledger/numbers';
import { sampleOf } from './ledger/sample';
import { meanBearing } from './numbers';
import { checkSummaryOptions } from './options';
import { type Step, totalsOf } from './steps';
import { countVotes } from './vote/count';

const DEFAULTS = checkSummaryOptions({});
/** A last day with less forecast than this would pass off its morning as its high. */
const LEAST_OF_LAST_DAY = 15 * HOUR;

interface Day {
  readonly from: number;
  readonly to: number;
  readonly steps: Step[];
}

/**
 * The local days of an hourly forecast, for providers that send none. They are averaged as a window would be, but
 * without one: keeping a ledger for each day would cost more than all the rest of reading a reply.
 */
export function daysFromHours(steps: readonly Step[], zone: string): ForecastDay[] {
  const end = steps.at(-1)?.to ?? 0;
  const names = fieldsToAverage(steps);
  return stepsByDay(steps, zone)
    .filter(({ from }, index) => index === 0 || end - from >= LEAST_OF_LAST_DAY)
    .map((day) => dayOf({ ...day, to: Math.min(day.to, end) }, names, zone));
}

/** A forecast has few of the fields, and finding them once costs less than looking for all on each day. */
function fieldsToAverage(steps: readonly Step[]): MeasurementName[] {
  const known = new Set<string>();
  for (const { entry } of steps)
    for (const name in entry) if (typeof entry[name as keyof ForecastHour] === 'number') known.add(name);
  return TRACKED_FIELDS.filter((name) => known.has(name));
}

/** A step that runs over midnight is in both days. */
function stepsByDay(steps: readonly Step[], zone: string): Day[] {
  const days: Day[] = [];
  const dayAt = (time: number): Day => {
    if (time >= (days.at(-1)?.to ?? -Infinity))
      days.push({ from: startOfDay(time, zone), to: startOfDay(time, zone, 1), steps: [] });
    return days.at(-1)!;
  };
  for (const step of steps) {
    const day = dayAt(step.from);
    day.steps.push(step);
    if (step.to > day.to) dayAt(step.to - 1).steps.push(step);
  }
  return days;
}

function dayOf(span: Day, names: readonly MeasurementName[], zone: string): ForecastDay {
  const { from, to, steps } = span;
  const { flags, precipitation, precipitationProbability } = totalsOf(steps, from, to, DEFAULTS.wetShare);
  const day = withWeather(blankDay(), toIso(from), conditionOf(span), flags);
  for (const name of names) day[name] = averageOf(span, name);
  const begun = steps.filter((step) => step.from >= from);
  day.isDay = true;
  day.windBearing = bearingOf(span);
  day.precipitation = precipitation;
  day.precipitationProbability = precipitationProbability;
  day.uvIndex = extremeOf(begun, 'uvIndex', Math.max);
  day.date = localDate(from, zone);
  day.high = extremeOf(begun, 'temperature', Math.max);
  day.low = extremeOf(begun, 'temperature', Math.min);
  return day;
}

function conditionOf({ from, to, steps }: Day): Condition | null {
  if (steps.every(({ entry }) => entry.condition === null)) return null;
  const log = new ConditionLog(
    { maxAge: to - from + DAY, slice: MINUTE },
    (time) => steps.findLast((step) => step.from <= time)!.entry,
  );
  for (const step of steps) log.add(sampleOf(step.entry, step.from));
  log.moveTo(from, to);
  const { condition } = countVotes([log.votes(to, true)], DEFAULTS);
  return condition && { ...condition };
}

const lengthIn = ({ from, to }: Day, step: Step): number => Math.min(step.to, to) - Math.max(step.from, from);

function extremeOf(
  steps: readonly Step[],
  name: MeasurementName,
  pick: (a: number, b: number) => number,
): number | null {
  let extreme: number | null = null;
  for (const { entry } of steps) {
    const value = entry[name];
    if (value !== null) extreme = pick(extreme ?? value, value);
  }
  return extreme;
}

function averageOf(day: Day, name: MeasurementName): number | null {
  const { summary, decimals } = specOf(name);
  if (summary) return extremeOf(day.steps, name, summary === 'lowest' ? Math.min : Math.max);
  let [sum, length] = [0, 0];
  for (const step of day.steps) {
    const value = step.entry[name];
    if (value === null) continue;
    const weight = lengthIn(day, step);
    sum += value * weight;
    length += weight;
  }
  return length === 0 ? null : round(sum / length, decimals);
}

function bearingOf(day: Day): number | null {
  let [east, north, length] = [0, 0, 0];
  for (const step of day.steps) {
    const { windBearing, windSpeed } = step.entry;
    if (windBearing === null) continue;
    const run = (windSpeed ?? 1) * lengthIn(day, step);
    east += run * Math.sin((windBearing * Math.PI) / 180);
    north += run * Math.cos((windBearing * Math.PI) / 180);
    length += run;
  }
  return meanBearing(east, north, length);
}
