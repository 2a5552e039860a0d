import type { MeasurementName } from '../../../model/measurements';
import { HOUR, SECOND } from '../../../model/time';
import { isTimeZone, offsetZone } from '../../../model/zone';
import { numberOf } from '../../numbers';
import type { Entry } from '../../provider';
import { timeOf } from '../../times';

const WIDEST_OFFSET = 14 * HOUR;

/** The named zone if it exists, else the one that is that many units ahead of UTC. */
export function zoneOf(name: unknown, offset?: unknown, unit = SECOND): string | null {
  if (isTimeZone(name)) return name;
  const size = (numberOf(offset) ?? NaN) * unit;
  return Math.abs(size) <= WIDEST_OFFSET ? offsetZone(size) : null;
}

/** The middle of the day that begins then: it has the right date even where the zone is only roughly known. */
export function middayAfter(midnight: unknown): number | null {
  const time = timeOf(midnight);
  return time === null ? null : time + 12 * HOUR;
}

/** For services that stamp a period's figures with its end: each step takes them from the one after it. */
export function shiftedBack(steps: readonly Entry[], names: readonly MeasurementName[]): Entry[] {
  return steps.map((step, index) => {
    const shifted = { ...step };
    for (const name of names) shifted[name] = steps[index + 1]?.[name] ?? null;
    return shifted;
  });
}

/** From true and false, or 1 and 0. */
export function isDayOf(raw: unknown): boolean | null {
  const value = typeof raw === 'boolean' ? Number(raw) : numberOf(raw);
  return value === null ? null : value > 0;
}
