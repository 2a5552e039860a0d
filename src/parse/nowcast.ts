import type { ForecastMinute } from '../model/report';
import { HOUR, MINUTE, toIso } from '../model/time';
import type { Entry, ReadContext } from '../providers/tools/provider';
import { checkedMeasurement } from './entry';
import { firstOpenStep, type TimedEntry } from './forecast';

/** Open-Meteo sends quarters of an hour for days ahead, which by then say no more than its hours. */
const REACH = 6 * HOUR;
/** A radar's first step is the next whole five minutes. */
const NEAR_ENOUGH = 5 * MINUTE;

/** Where no condition stands in for the present, the nowcast at least says whether anything falls. */
export function withNowcastRate(present: Entry, steps: readonly TimedEntry[], now: number): Entry {
  const step = steps[firstOpenStep(steps, now)];
  if (present.weather || !step || step.time > now + NEAR_ENOUGH) return present;
  return { time: now, ...present, precipitationRate: step.precipitationRate };
}

/** From the step that holds now. One with no rate is left out, as that is not dry. */
export function nowcastOf(steps: readonly TimedEntry[], context: ReadContext): ForecastMinute[] {
  const minutes: ForecastMinute[] = [];
  for (const step of steps.slice(firstOpenStep(steps, context.now))) {
    if (step.time >= context.now + REACH) break;
    const precipitationRate = checkedMeasurement('precipitationRate', step.precipitationRate, context);
    if (precipitationRate !== null) minutes.push({ time: toIso(step.time), precipitationRate });
  }
  return minutes;
}
