import { type CounterReading, gainOf, PER_MILLIMETRE } from './gains';
import { lastUpTo } from './search';
import type { Pace } from './track';

export interface StoredCounter {
  recent: CounterReading[];
  times: number[];
  sums: number[];
}

/** This many readings stay open to correction by a late one. */
const MOST_RECENT = 16;
/** No bucket tips more at once. */
const LARGEST_TIP = PER_MILLIMETRE;

/** A rain gauge's running counter. */
export class Counter {
  private recent: CounterReading[] = [];
  /** When the older readings gained, and the sum of all gains up to each of those times. */
  private times: number[] = [];
  private sums: number[] = [];

  constructor(private readonly pace: Pace) {}

  get newestTime(): number {
    return this.recent.at(-1)?.[0] ?? -Infinity;
  }

  add(time: number, millimetres: number, now: number): void {
    if (this.newestTime > now) this.setBack(this.newestTime - now + 1);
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
    for (const [time, gain] of this.recentGains()) if (time > from && time <= to) sum += gain;
    return sum / PER_MILLIMETRE;
  }

  /** When it last gained anything. */
  get roseAt(): number {
    return this.recentGains().at(-1)?.[0] ?? this.times.at(-1) ?? -Infinity;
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

  private recentGains(): CounterReading[] {
    const gains: CounterReading[] = [];
    let base = this.recent[0];
    for (let index = 1; base && index < this.recent.length; index++) {
      const reading = this.recent[index]!;
      const gain = gainOf(base, this.recent, index);
      if (gain) gains.push([this.timeOfGain(gain, base, reading), gain]);
      if (gain !== null) base = reading;
    }
    return gains;
  }

  /**
   * What fell during a long silence is not put into the minute when the gauge came back. A single tip is,
   * since some gauges are silent until they tip.
   */
  private timeOfGain(gain: number, [since]: CounterReading, [time]: CounterReading): number {
    return gain <= LARGEST_TIP ? time : Math.min(time, since + this.pace.maxAge);
  }

  /** Follows a clock that was set back, or new readings would count as older than all the others. */
  private setBack(by: number): void {
    this.recent = this.recent.map(([time, amount]) => [time - by, amount]);
    this.times = this.times.map((time) => time - by);
  }

  private settleOldest(): void {
    const [base, reading] = this.recent as [CounterReading, CounterReading];
    const gain = gainOf(base, this.recent, 1);
    this.recent.splice(gain === null ? 1 : 0, 1);
    if (!gain) return;
    const time = this.timeOfGain(gain, base, reading);
    const sum = (this.sums.at(-1) ?? 0) + gain;
    const sliceOf = (at: number): number => Math.ceil(at / this.pace.slice);
    const index = this.times.length - Number(sliceOf(this.times.at(-1) ?? NaN) === sliceOf(time));
    this.times[index] = time;
    this.sums[index] = sum;
  }
}
