import { MINUTE } from '../../model/time';
import type { Pace } from '../ledger/track';
import { Amounts, type StoredAmounts } from './amounts';

export interface StoredForm<State> {
  amounts: StoredAmounts;
  time: number | null;
  gap: number;
  state: State;
}

const SHORTEST_WAIT = 15 * MINUTE;
const MOST_MISSED_READINGS = 3;

/** One way in which a source tells its rain. Each kind turns its readings into amounts. */
export abstract class Form<State = unknown> {
  readonly amounts: Amounts;
  /** Of the newest reading. */
  time = -Infinity;
  /** Between the two newest readings; 0 until there are two. */
  gap = 0;

  constructor(
    protected readonly pace: Pace,
    protected state: State,
  ) {
    this.amounts = new Amounts(pace.slice);
  }

  /** Whether it is fresh, and has sent enough to tell an amount. */
  isMeasuring(now: number): boolean {
    return this.amounts.covered.all.length > 0 && Math.abs(now - this.time) <= this.pace.maxAge;
  }

  /** Whether its next reading can still be expected, so that no lesser source need fill in yet. */
  isAwaited(now: number): boolean {
    const wait = Math.min(Math.max(MOST_MISSED_READINGS * this.gap, SHORTEST_WAIT), this.pace.maxAge);
    return this.isMeasuring(now) && now <= this.time + wait;
  }

  /** Follows a clock that was set back, or new readings would count as older than all the others. */
  shift(by: number): void {
    this.time += by;
    this.amounts.shift(by);
  }

  save(): StoredForm<State> {
    const time = this.time === -Infinity ? null : this.time;
    return { amounts: this.amounts.save(), time, gap: this.gap, state: structuredClone(this.state) };
  }

  restore({ amounts, time, gap, state }: StoredForm<State>): void {
    this.amounts.restore(amounts);
    this.time = time ?? -Infinity;
    this.gap = gap;
    this.state = structuredClone(state);
  }

  protected moveTo(time: number): void {
    if (time <= this.time) return;
    this.gap = this.time === -Infinity ? 0 : time - this.time;
    this.time = time;
  }
}
