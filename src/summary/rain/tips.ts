import { MINUTE } from '../../model/time';

export interface StoredTips {
  /** When the gauge last caught anything. */
  at: number;
  /** Until when it counts as measuring rain. */
  until: number;
  /** The usual time between single tips; null for a first tip, and 0 where more than one came at once. */
  interval: number | null;
}

/** A bucket tips only every few minutes in light rain, so a rate is judged over this long. */
export const RATE_SPAN = 10 * MINUTE;
/** In mm. More than this between two readings is not drizzle. */
const ONE_TIP = 0.8;
/** After a first tip the interval is not known, so the wait is as long as a tip takes in fine drizzle. */
const FIRST_WAIT = 25 * MINUTE;
const LONGEST_WAIT = 45 * MINUTE;
const WAIT_IN_INTERVALS = 1.5;
/** One short interval among long ones leaves at least this part of the usual interval. */
const INTERVAL_KEPT = 0.75;

/** Tells from a gauge's gains whether it is raining now. */
export class Tips {
  private last: StoredTips | null = null;

  get until(): number {
    return this.last?.until ?? -Infinity;
  }

  /** `gap` is the time since the reading before. */
  note(time: number, gain: number, gap: number): void {
    const { last } = this;
    if (gain <= 0) {
      if (last) last.until = Math.min(last.until, Math.max(last.at + RATE_SPAN, time));
      return;
    }
    const since = time - (last?.at ?? -Infinity);
    const interval = since > LONGEST_WAIT ? null : Math.max(since, (last?.interval ?? 0) * INTERVAL_KEPT);
    this.last =
      gain > ONE_TIP
        ? { at: time, until: time + Math.max(RATE_SPAN, Math.min(gap, 2 * LONGEST_WAIT)), interval: 0 }
        : { at: time, until: time + RATE_SPAN, interval };
  }

  /** For when the last gain has proved to be a glitch. */
  cancel(): void {
    this.last = null;
  }

  /** Whether the next tip can still be expected. */
  isFalling(time: number): boolean {
    if (this.last === null || time < this.last.at) return false;
    const { at, until, interval } = this.last;
    const wait = interval === null ? FIRST_WAIT : Math.min(interval * WAIT_IN_INTERVALS, LONGEST_WAIT);
    return time < Math.max(until, at + wait);
  }

  /** Whether the tips come so far apart that a gauge's own rate drops to 0 between them. */
  isDrizzling(time: number): boolean {
    return (this.last?.interval ?? 0) > RATE_SPAN && this.isFalling(time);
  }

  shift(by: number): void {
    this.last &&= { ...this.last, at: this.last.at + by, until: this.last.until + by };
  }

  save(): StoredTips | null {
    return this.last && { ...this.last };
  }

  restore(stored: StoredTips | null): void {
    this.last = stored && { ...stored };
  }
}
