import { MINUTE } from '../../model/time';
import { round } from '../../model/units';
import { lastUpTo } from '../ledger/search';
import { type Span, Spans } from '../ledger/spans';

export interface StoredAmounts {
  times: number[];
  sums: number[];
  covered: Span[];
}

/** Midnight in every zone is a multiple of this, so a day's sum outlasts the thinning. */
export const COARSE_SLICE = 15 * MINUTE;
/** The newest points are never thinned out, since late and overlapping messages are judged by them. */
const EXACT_POINTS = 128;
const MOST_SPANS = 24;
const DECIMALS = 6;

/**
 * Millimetres over stretches of time, which is what every kind of reading becomes. They are held as a running sum
 * that is straight between its points, so any window costs two look-ups, and dry weather takes no room.
 */
export class Amounts {
  /** The time for which the amount is known, wet or dry. */
  readonly covered = new Spans();
  private times: number[] = [];
  private sums: number[] = [];

  constructor(private readonly slice: number) {}

  /** When the newest stretch that was given rain ended, or -Infinity. */
  get lastRainAt(): number {
    return this.times.at(-1) ?? -Infinity;
  }

  /** Whether the moment after that time is known, wet or dry. */
  covers(time: number): boolean {
    return this.covered.firstFrom(time) === time;
  }

  between(from: number, to: number): number {
    return round(this.upTo(to) - this.upTo(from), DECIMALS);
  }

  /** The most that can have fallen in that time, which counts the whole of each stretch that reaches into it. */
  atMost(from: number, to: number): number {
    const { times } = this;
    return this.between(times[lastUpTo(times, from)] ?? from, times[lastUpTo(times, to - 1) + 1] ?? to);
  }

  /** Adds rain to a stretch. A stretch with no length is taken as the millisecond before `to`. */
  add(from: number, to: number, amount: number): void {
    const start = Math.min(from, to - 1);
    this.cover(start, to);
    if (amount <= 0) return;
    const { times, sums } = this;
    const first = this.pointAt(start);
    this.pointAt(to);
    for (let index = first + 1; index < times.length; index++) {
      const share = Math.min((times[index]! - start) / (to - start), 1);
      sums[index] = round(sums[index]! + amount * share, DECIMALS);
    }
    const settled = times.length - EXACT_POINTS;
    this.thinOut(settled - 2, settled, this.slice);
  }

  /** Adds rain to a stretch, at the times when another has its rain. That one must have some in the stretch. */
  addLike(other: Amounts, from: number, to: number, amount: number): void {
    const scale = amount / other.between(from, to);
    let start = from;
    for (const end of [...other.times.filter((time) => time > from && time < to), to]) {
      this.add(start, end, other.between(start, end) * scale);
      start = end;
    }
  }

  /** Replaces all that was held of a stretch. */
  set(from: number, to: number, amount: number): void {
    const held = this.between(from, to);
    if (held === amount) return this.cover(from, to);
    if (held > 0) {
      const { times, sums } = this;
      const first = this.pointAt(from);
      const inner = this.pointAt(to) - first - 1;
      for (const column of [times, sums]) column.splice(first + 1, inner);
      for (let index = first + 1; index < sums.length; index++)
        sums[index] = round(sums[index]! - held, DECIMALS);
    }
    this.add(from, to, amount);
  }

  /** Empties the stretches that begin or end at exactly that time. */
  clearAround(time: number): void {
    const { times } = this;
    const index = lastUpTo(times, time);
    if (times[index] !== time) return;
    const [from, to] = [times[index - 1] ?? time, times[index + 1] ?? time];
    if (this.between(from, to) > 0) this.set(from, to, 0);
  }

  cover(from: number, to: number): void {
    if (from < to) this.covered.add(from, to);
    if (this.covered.all.length > MOST_SPANS) this.covered.closeShortestGap();
  }

  /** Drops all before one time, and keeps only coarse sums up to another. */
  forget(before: number, coarseBefore: number): void {
    this.covered.forgetBefore(before);
    const over = lastUpTo(this.times, before);
    for (const column of [this.times, this.sums]) column.splice(0, over);
    const end = Math.min(lastUpTo(this.times, coarseBefore), this.times.length - EXACT_POINTS);
    this.thinOut(1, end, Math.max(this.slice, COARSE_SLICE));
  }

  shift(by: number): void {
    this.times = this.times.map((time) => time + by);
    this.covered.restore(this.covered.all.map(([from, to]) => [from + by, to + by]));
  }

  save(): StoredAmounts {
    return { times: [...this.times], sums: [...this.sums], covered: this.covered.save() };
  }

  restore({ times, sums, covered }: StoredAmounts): void {
    this.times = [...times];
    this.sums = [...sums];
    this.covered.restore(covered);
  }

  private upTo(time: number): number {
    const { times, sums } = this;
    const index = lastUpTo(times, time);
    if (index < 0 || index === times.length - 1) return sums[Math.max(index, 0)] ?? 0;
    const share = (time - times[index]!) / (times[index + 1]! - times[index]!);
    return sums[index]! + (sums[index + 1]! - sums[index]!) * share;
  }

  /** The index of the point at that time, which is made if there is none. */
  private pointAt(time: number): number {
    const before = lastUpTo(this.times, time);
    if (this.times[before] === time) return before;
    this.sums.splice(before + 1, 0, round(this.upTo(time), DECIMALS));
    this.times.splice(before + 1, 0, time);
    return before + 1;
  }

  /** Of the points from one index up to another, keeps the first and the last of each slice. */
  private thinOut(first: number, end: number, slice: number): void {
    if (first < 1 || end <= first) return;
    const { times, sums } = this;
    let kept = first;
    for (let index = first; index < end; index++) {
      if (Math.floor(times[kept - 1]! / slice) === Math.floor(times[index + 1]! / slice)) continue;
      times[kept] = times[index]!;
      sums[kept++] = sums[index]!;
    }
    for (const column of [times, sums]) column.splice(kept, end - kept);
  }
}
