import { MINUTE } from '../model/time';

/**
 * Dates the amounts of rain that bring no time of their own. Two amounts with one time are taken for a repeat, so
 * those that arrive together, as from a split array, are dated a millisecond apart.
 */
export class ArrivalTimes {
  private last = -Infinity;

  next(now: number): number {
    const wasClockSetBack = this.last - now >= MINUTE;
    this.last = wasClockSetBack ? now : Math.max(now, this.last + 1);
    return this.last;
  }
}
