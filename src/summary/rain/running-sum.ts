import { DAY } from '../../model/time';
import { COARSE_SLICE } from './amounts';
import { combine } from './combine';
import type { RainSources } from './sources';

/** What fell from the first reading until `time`, which no message can change any more. */
export interface Settled {
  time: number;
  amount: number;
  /** When the past was last cleared away. */
  tidiedAt: number;
}

/** A late message, or a glitch that ends, can still change this much of the time before the window. */
const OPEN_FOR = 2 * DAY;

/** All that has fallen at a place since its first reading, in memory that does not grow with it. */
export class RunningSum {
  /** Null before the first reading. */
  settled: Settled | null = null;

  constructor(
    private readonly sources: RainSources,
    private readonly length: number,
  ) {}

  by(time: number): number {
    const { settled } = this;
    return settled === null ? 0 : settled.amount + this.between(settled.time, time, time);
  }

  /** Makes a change that brings no rain, and keeps the sum up to `time` as it was. `movedBy` is how far it shifts the past. */
  keepSumDuring(change: () => void, time: number, movedBy = 0): void {
    const before = this.by(time);
    change();
    this.sources.rank();
    if (this.settled === null) return;
    this.settled.time += movedBy;
    this.settled.amount += before - this.by(time);
  }

  /** Moves what can no longer change into the settled sum, and forgets its details. */
  tidy(now: number): void {
    const { settled } = this;
    if (settled === null || Math.abs(now - settled.tidiedAt) < COARSE_SLICE) return;
    const horizon = now - this.length - OPEN_FOR;
    settled.amount += this.between(settled.time, horizon, now);
    settled.time = Math.max(settled.time, horizon);
    settled.tidiedAt = now;
    for (const { series } of this.sources.ranked) series.amounts.forget(horizon, now - this.length);
  }

  private between(from: number, to: number, now: number): number {
    return combine(this.sources.ranked, from, to, now).amount;
  }
}
