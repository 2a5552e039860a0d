import { type ForecastDay, type ForecastHour, observationOf } from '../model/report';
import { HOUR, toIso } from '../model/time';
import { localDate, startOfDay } from '../model/zone';
import { summaryOfSteps } from './outlook';
import { checkSummaryOptions } from './options';
import { promisedBy, type Step, stepsOf } from './steps';

const DEFAULTS = checkSummaryOptions({});
/** A last day with less forecast than this would pass off its morning as its high. */
const LEAST_OF_LAST_DAY = 15 * HOUR;

/** The local days of an hourly forecast, for providers that send none. */
export function daysFromHours(hours: readonly ForecastHour[], zone: string): ForecastDay[] {
  const steps = stepsOf(hours);
  const end = steps.at(-1)?.to ?? 0;
  return [...stepsByDay(steps, zone)]
    .filter(([midnight], index) => index === 0 || end - midnight >= LEAST_OF_LAST_DAY)
    .map(([midnight, ofDay]) => dayOf(ofDay, midnight, Math.min(startOfDay(midnight, zone, 1), end), zone));
}

/** By the midnight that begins them. A step that runs over midnight is in both days. */
function stepsByDay(steps: readonly Step[], zone: string): Map<number, Step[]> {
  const days = new Map<number, Step[]>();
  for (const step of steps) {
    for (const midnight of new Set([startOfDay(step.from, zone), startOfDay(step.to - 1, zone)])) {
      if (!days.has(midnight)) days.set(midnight, []);
      days.get(midnight)!.push(step);
    }
  }
  return days;
}

function dayOf(steps: readonly Step[], from: number, to: number, zone: string): ForecastDay {
  const { flags, precipitation, precipitationProbability } = promisedBy(steps, from, to, DEFAULTS.wetShare);
  const ofDay = steps.filter((step) => step.from >= from).map(({ entry }) => entry);
  const temperatures = extremes(ofDay.map(({ temperature }) => temperature));
  return {
    ...observationOf(summaryOfSteps([{ name: '', steps }], from, to, DEFAULTS)),
    time: toIso(from),
    isDay: true,
    flags,
    precipitation,
    precipitationProbability,
    uvIndex: extremes(ofDay.map(({ uvIndex }) => uvIndex)).high,
    date: localDate(from, zone),
    ...temperatures,
  };
}

function extremes(values: readonly (number | null)[]): Pick<ForecastDay, 'high' | 'low'> {
  const sorted = values.filter((value) => value !== null).sort((a, b) => a - b);
  return { high: sorted.at(-1) ?? null, low: sorted[0] ?? null };
}
