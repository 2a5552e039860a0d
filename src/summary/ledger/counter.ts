import { HOUR } from '../../model/time';
import { lastUpTo } from './search';
import type { Pace } from './track';

/** In hundredths of a millimetre, so that sums are exact. */
type CounterReading = readonly [time: number, amount: number];

export interface StoredCounter {
  recent: CounterReading[];
  times: number[];
  sums: number[];
}

const PER_MILLIMETRE = 100;
/** This many readings stay open to correction by a late one. */
const MOST_RECENT = 16;
/** More than 20 mm at once, plus 300 mm an hour, is a fault or another sensor, not rain. */
const MOST_AT_ONCE = 20 * PER_MILLIMETRE;
const MOST_PER_HOUR = 300 * PER_MILLIMETRE;

function isPlausible(gain: number, from: CounterReading, to: CounterReading): boolean {
  return gain <= MOST_AT_ONCE + (MOST_PER_HOUR * (to[0] - from[0])) / HOUR;
}

/** What the counter gained from `base` to `reading`; null for a glitch, which the next reading undoes. */
function gainOf(
  base: CounterReading,
  reading: CounterReading,
  next: CounterReading | undefined,
): number | null {
  const rise = reading[1] - base[1];
  if (rise >= 0 && isPlausible(rise, base, reading)) return rise;
  if (next === undefined) return null;
  if (next[1] >= base[1] && (rise < 0 || next[1] < reading[1])) return null;
  if (rise > 0) return 0;
  // A small step back is a correction. A large one is a reset, after which the counter began at zero.
  return reading[1] < base[1] / 2 && isPlausible(reading[1], base, reading) ? reading[1] : 0;
}

/** A rain gauge's running counter. */
export class Counter {
  private recent: CounterReading[] = [];
  /** When the older readings gained, and the sum of all gains up to each of those times. */
  private times: number[] = [];
  private sums: number[] = [];

  constructor(private readonly pace: Pace) {}

  add(time: number, millimetres: number): void {
    const { recent } = this;
    const before = recent.findLastIndex(([at]) => at <= time);
    if (before < 0 && recent.length === MOST_RECENT) return;
    const isRepeat = recent[before]?.[0] === time;
    recent.splice(isRepeat ? before : before + 1, Number(isRepeat), [
      time,
      Math.round(millimetres * PER_MILLIMETRE),
    ]);
    if (recent.length > MOST_RECENT) this.settleOldest();
  }

  /** The newest reading up to `to`, if it still held at `from`. */
  readingAt(from: number, to: number): { time: number; millimetres: number } | null {
    const [time, amount] = this.recent.findLast(([at]) => at <= to) ?? [-Infinity, 0];
    return time + this.pace.maxAge >= from ? { time, millimetres: amount / PER_MILLIMETRE } : null;
  }

  /** Millimetres gained after `from`, up to and including `to`. One reading alone does not tell. */
  gained(from: number, to: number): number | null {
    if (this.recent.length < 2) return null;
    let sum = this.sumAt(to) - this.sumAt(from);
    let base = this.recent[0];
    for (let index = 1; base && index < this.recent.length; index++) {
      const reading = this.recent[index]!;
      const gain = gainOf(base, reading, this.recent[index + 1]);
      if (gain === null) continue;
      const time = this.timeOfGain(base, reading);
      if (time > from && time <= to) sum += gain;
      base = reading;
    }
    return sum / PER_MILLIMETRE;
  }

  /** Of all up to `from`, keeps only what it takes to count from there and from `midnight`. */
  forget(from: number, midnight: number): void {
    const atFrom = lastUpTo(this.times, from);
    const atMidnight = lastUpTo(this.times, Math.min(midnight, from));
    for (const column of [this.times, this.sums]) {
      column.splice(atMidnight + 1, atFrom - atMidnight - 1);
      column.splice(0, atMidnight);
    }
  }

  save(): StoredCounter {
    return { recent: this.recent, times: this.times, sums: this.sums };
  }

  restore({ recent, times, sums }: StoredCounter): void {
    this.recent = [...recent];
    this.times = [...times];
    this.sums = [...sums];
  }

  private sumAt(time: number): number {
    return this.sums[lastUpTo(this.times, time)] ?? 0;
  }

  /** What fell during a long silence is not put into the minute when the gauge came back. */
  private timeOfGain(base: CounterReading, reading: CounterReading): number {
    return Math.min(reading[0], base[0] + this.pace.maxAge);
  }

  private settleOldest(): void {
    const [base, reading, next] = this.recent as [CounterReading, CounterReading, CounterReading];
    const gain = gainOf(base, reading, next);
    this.recent.splice(gain === null ? 1 : 0, 1);
    if (!gain) return;
    const time = this.timeOfGain(base, reading);
    const sum = (this.sums.at(-1) ?? 0) + gain;
    const sliceOf = (at: number): number => Math.ceil(at / this.pace.slice);
    const index = this.times.length - Number(sliceOf(this.times.at(-1) ?? NaN) === sliceOf(time));
    this.times[index] = time;
    this.sums[index] = sum;
  }
}
