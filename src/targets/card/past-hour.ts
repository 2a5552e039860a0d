import type { Observation } from '../../model/report';
import { toTime } from '../../model/time';
import { fieldsAt } from '../../providers/tools/values';

/** The Summary of an hour will do. Its `time` is the hour's end. */
export type PastHour = Pick<Observation, 'time' | 'condition' | 'isDay' | 'temperature'> & {
  precipitation?: number | null;
};

/** A copy of just what the strip needs. */
export function pastHourOf({ time, condition, isDay, temperature, precipitation }: PastHour): PastHour {
  return { time, condition: condition && { ...condition }, isDay, temperature, precipitation };
}

/** The strip shows this many past hours. */
export const STRIP_HOURS = 24;

export function isPastHour(value: unknown): value is PastHour {
  const { time, condition, temperature } = fieldsAt(value);
  const hasTime = typeof time === 'string' && !Number.isNaN(toTime(time));
  return (
    hasTime && typeof condition === 'object' && (temperature === null || typeof temperature === 'number')
  );
}
