import { HOUR, MINUTE } from '../../model/time';

/** A rain counter's reading. The amount is in hundredths of a millimetre, so that sums are exact. */
export type CounterReading = readonly [time: number, amount: number];

export const PER_MILLIMETRE = 100;
/** More than 20 mm at once, plus 300 mm an hour, is a fault or another sensor, not rain. */
const MOST_AT_ONCE = 20 * PER_MILLIMETRE;
const MOST_PER_HOUR = 300 * PER_MILLIMETRE;
/** A station that is starting up may repeat a wrong reading for this long. */
const LONGEST_GLITCH = 30 * MINUTE;

function isPlausible(gain: number, [from]: CounterReading, [to]: CounterReading): boolean {
  return gain <= MOST_AT_ONCE + (MOST_PER_HOUR * (to - from)) / HOUR;
}

/** The amount that the counter goes on to from that reading; undefined if it is the newest. */
function amountAfter(readings: readonly CounterReading[], index: number): number | undefined {
  const [time, amount] = readings[index]!;
  let next = index + 1;
  while (readings[next]?.[1] === amount && (readings[next + 1]?.[0] ?? Infinity) <= time + LONGEST_GLITCH)
    next++;
  return readings[next]?.[1];
}

/** What the counter gained from `base` to the reading at `index`; null for a glitch, or what may yet be one. */
export function gainOf(
  base: CounterReading,
  readings: readonly CounterReading[],
  index: number,
): number | null {
  const reading = readings[index]!;
  const [before, amount] = [base[1], reading[1]];
  if (amount === before) return 0;
  const after = amountAfter(readings, index);
  if (amount > before) {
    const isRain = isPlausible(amount - before, base, reading);
    // Up from zero and back again is also a day's rain, and the reset at midnight.
    const isUndone = after !== undefined && after >= before && after < amount && (before > 0 || !isRain);
    if (isUndone) return null;
    if (isRain) return amount - before;
    return after === undefined ? null : 0;
  }
  if (after === undefined || after >= before) return null;
  // A small step back is a correction. A large one is a reset, after which the counter began at zero.
  return amount < before / 2 && isPlausible(amount, base, reading) ? amount : 0;
}
