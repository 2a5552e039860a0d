import { isChance, precipitationOf } from '../model/condition';
import { everyFlag, type FlagName, type Flags, setFalling } from '../model/flags';
import { PrecipitationType } from '../model/levels';
import type { ForecastHour } from '../model/report';
import { HOUR, toTime } from '../model/time';
import { round } from '../model/units';

/** A forecast step, and the time for which it holds. */
export interface Step<Entry = ForecastHour> {
  readonly entry: Entry;
  readonly from: number;
  readonly to: number;
  /** The time in which the entry's amount falls, where this is only a part of that. */
  readonly length?: number;
  /** Its flags stand as they are, whatever chance the hour was given. */
  readonly isNowcast?: boolean;
}

/** The fields of a stretch of forecast that are added up or combined, and not averaged. */
export interface ForecastTotals {
  /** On if any step has it; off if some say no and none yes. */
  flags: Flags;
  precipitation: number | null;
  precipitationProbability: number | null;
  precipitationStart: number | null;
}

/** In mm: less than this in a step is no rain. */
const LEAST_AMOUNT = 0.1;
const MORE_LIKELY_THAN_NOT = 50;

/** Each holds until the next, and the last as long as the one before it. */
export function stepsOf<Entry extends { time: string | number }>(
  entries: readonly Entry[],
  loneLength = HOUR,
): Step<Entry>[] {
  const times = entries.map(({ time }) => (typeof time === 'number' ? time : toTime(time)));
  return entries.map((entry, index) => {
    const from = times[index]!;
    return {
      entry,
      from,
      to: times[index + 1] ?? from + (index > 0 ? from - times[index - 1]! : loneLength),
    };
  });
}

export function stepsWithin<Entry>(steps: readonly Step<Entry>[], from: number, to: number): Step<Entry>[] {
  return steps.filter((step) => step.to > from && step.from < to);
}

/** In mm/h: the step's own rate, or else its amount spread over its length. */
export function rateOf({ entry, from, to, length = to - from }: Step): number | null {
  return entry.precipitationRate ?? (entry.precipitation && (entry.precipitation * HOUR) / length);
}

export function totalsOf(steps: readonly Step[], from: number, to: number, wetShare: number): ForecastTotals {
  const totals: ForecastTotals = {
    flags: everyFlag(null),
    precipitation: null,
    precipitationProbability: null,
    precipitationStart: null,
  };
  for (const step of stepsWithin(steps, from, to)) {
    const { precipitation, precipitationProbability } = step.entry;
    const flags = expectedFlags(step, wetShare);
    for (const key in flags) {
      const name = key as FlagName;
      if (flags[name] !== null) totals.flags[name] ||= flags[name];
    }
    if (flags.precipitating) totals.precipitationStart ??= Math.max(step.from, from);
    if (precipitation !== null) {
      const part = (Math.min(step.to, to) - Math.max(step.from, from)) / (step.length ?? step.to - step.from);
      totals.precipitation = (totals.precipitation ?? 0) + precipitation * part;
    }
    if (precipitationProbability !== null) {
      totals.precipitationProbability = Math.max(
        totals.precipitationProbability ?? 0,
        precipitationProbability,
      );
    }
  }
  totals.precipitation &&= round(totals.precipitation, 2);
  return totals;
}

/** A step's flags, with precipitation also where it is likely enough or has an amount. */
export function expectedFlags({ entry, isNowcast }: Step, wetShare: number): Flags {
  if (isNowcast) return entry.flags;
  const { condition, precipitation, precipitationProbability } = entry;
  const flags = { ...entry.flags };
  const type = condition && precipitationOf(condition);
  const isExpected =
    condition && type !== null && isChance(condition)
      ? condition.likelihood >= wetShare
      : (precipitation ?? 0) >= LEAST_AMOUNT;
  if (isExpected || (precipitationProbability ?? 0) > MORE_LIKELY_THAN_NOT) {
    setFalling(flags, type ?? PrecipitationType.Rain);
  } else if (precipitation !== null || precipitationProbability !== null) {
    flags.precipitating ??= false;
    flags.raining ??= false;
  }
  return flags;
}
