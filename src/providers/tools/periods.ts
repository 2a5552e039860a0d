import type { MeasurementName } from '../../model/measurements';
import { HOUR } from '../../model/time';
import { greatestOf, sumOf } from './field-map';
import type { Entry } from './provider';
import { isWet } from './refine';
import { timeOf } from './times';
import { textOf } from './values';

/** The middle of the day that begins then: it has the right date even where the zone is only roughly known. */
export function middayAfter(midnight: unknown): number | null {
  const time = timeOf(midnight);
  return time === null ? null : time + 12 * HOUR;
}

/** The date that ISO 8601 text begins with. */
export function dateIn(text: unknown): string | null {
  return textOf(text)?.slice(0, 10) ?? null;
}

/** For services that stamp a period's figures with its end: each step is changed to have those of the next. */
export function shiftedBack(steps: Entry[], names: readonly MeasurementName[]): Entry[] {
  for (const name of names) {
    if (steps.every((step) => step[name] === undefined)) continue;
    for (let index = 0; index < steps.length; index++) steps[index]![name] = steps[index + 1]?.[name] ?? null;
  }
  return steps;
}

/**
 * For services that also work out their code from those figures. What falls moves back with them, while a dry
 * sky stays where it was seen.
 */
export function withPrecipitationShiftedBack(steps: readonly Entry[]): Entry[] {
  return steps.map((step, index) => {
    const next = steps[index + 1]?.weather;
    if (!isWet(step.weather) && !isWet(next)) return step;
    // Daylight is of the step's own time.
    const isDay = step.weather?.isDay ?? null;
    return { ...step, weather: { condition: next?.condition ?? null, isDay } };
  });
}

/** A day from its daytime and the night that follows. Where the daytime is over, the night is all there is. */
export function dayOfHalves(day: Entry | undefined, night: Entry | undefined): Entry {
  return {
    ...(day?.weather ? day : { ...night, ...day, weather: night?.weather }),
    precipitation: sumOf([day?.precipitation, night?.precipitation]),
    precipitationProbability: greatestOf([day?.precipitationProbability, night?.precipitationProbability]),
  };
}

/** An entry whose time cannot be read counts as the oldest. */
export function newestOf<Timed extends Entry>(entries: readonly Timed[]): Timed | undefined {
  return entries.toSorted((a, b) => (a.time || 0) - (b.time || 0)).at(-1);
}
