import { MINUTE } from '../../model/time';
import type { Timing } from '../ledger/track';
import { Amounts, type StoredAmounts } from './amounts';
import { LARGEST_TIP } from './limits';

export interface StoredSeries<State> {
  amounts: StoredAmounts;
  time: number | null;
  gap: number;
  state: State;
}

/** What a series needs to know of its source and its place. */
export interface Surroundings extends Timing {
  /** Of the gauges of other sources, the one that caught the most in that time, if any caught rain. */
  wettestOther(from: number, to: number): Amounts | undefined;
}

const SILENCE = 30 * MINUTE;
const SHORTEST_WAIT = 15 * MINUTE;
const MOST_MISSED_READINGS = 3;

/** One source's rain readings of one kind, such as a counter or a rate. Each subclass turns them into amounts. */
export abstract class Series<State = unknown> {
  readonly amounts: Amounts;
  /** The time of the newest reading. */
  time = -Infinity;
  /** The time between the two newest readings, or 0 until there are two. */
  gap = 0;

  constructor(
    protected readonly surroundings: Surroundings,
    protected state: State,
  ) {
    this.amounts = new Amounts(surroundings.slice);
  }

  /** Whether it is fresh, and has had enough readings to give an amount. */
  isMeasuring(now: number): boolean {
    return this.amounts.covered.all.length > 0 && Math.abs(now - this.time) <= this.surroundings.maxAge;
  }

  /** Whether its next reading can still be expected, so that no source of a lower rank need fill in yet. */
  isAwaited(now: number): boolean {
    const wait = Math.min(Math.max(MOST_MISSED_READINGS * this.gap, SHORTEST_WAIT), this.surroundings.maxAge);
    return this.isMeasuring(now) && now <= this.time + wait;
  }

  /** Moves all times after the clock was set back. Otherwise new readings would count as late ones. */
  shift(by: number): void {
    this.time += by;
    this.amounts.shift(by);
  }

  save(): StoredSeries<State> {
    const time = this.time === -Infinity ? null : this.time;
    return { amounts: this.amounts.save(), time, gap: this.gap, state: structuredClone(this.state) };
  }

  restore({ amounts, time, gap, state }: StoredSeries<State>): void {
    this.amounts.restore(amounts);
    this.time = time ?? -Infinity;
    this.gap = gap;
    this.state = structuredClone(state);
  }

  /** Adds what was caught between two readings. After a silence, it fell when another gauge caught rain. */
  protected addGain(from: number, to: number, gain: number): void {
    const { amounts } = this;
    if (to - from <= SILENCE) return amounts.add(from, to, gain);
    amounts.cover(from, to);
    const other = gain > 0 ? this.surroundings.wettestOther(from, to) : undefined;
    const explained = Math.min(gain, other?.between(from, to) ?? 0);
    if (other) amounts.addLike(other, from, to, explained);
    // Some gauges are silent until they tip, so a single tip that no other gauge saw has only just fallen.
    amounts.add(gain <= LARGEST_TIP && !other ? to : from, to, gain - explained);
  }

  protected moveTo(time: number): void {
    if (time <= this.time) return;
    this.gap = this.time === -Infinity ? 0 : time - this.time;
    this.time = time;
  }
}
