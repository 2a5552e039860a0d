import { DAY } from '../../model/time';
import { round } from '../../model/units';

export interface StoredSentTotals {
  /** What the running total adds to all that has fallen, so that it begins at the first counter's reading. */
  offset: number;
  total: number | null;
  today: { date: string; amount: number } | null;
  /** How much of all that has fallen was given out in fixed blocks; null before the first. */
  inBlocks: number | null;
  /** Whether a window of another kind has told of the rain, which the first block then must not repeat. */
  wasInWindow: boolean;
  /** Since when the place has had no source of rain, as after a reset. */
  idleSince: number | null;
}

const NOTHING_SENT: StoredSentTotals = {
  offset: 0,
  total: null,
  today: null,
  inBlocks: null,
  wasInWindow: false,
  idleSince: null,
};

/**
 * The figures that have been sent, and cannot be taken back. When the rain proves to have been less, they stand
 * still until it has caught up, so whoever adds them up still ends with the right sum.
 */
export class SentTotals {
  private state: StoredSentTotals = { ...NOTHING_SENT };

  get isEmpty(): boolean {
    return this.state.total === null;
  }

  /** To be called while there is no source. The total waits a day for one, so that empty places do not pile up. */
  expire(now: number): void {
    this.state.idleSince ??= now;
    if (Math.abs(now - this.state.idleSince) > DAY) this.state = { ...NOTHING_SENT };
  }

  /** Makes the total read `value` when so much has fallen, unless a total has been sent. */
  begin(value: number, fallen: number): void {
    if (this.state.total === null) this.state.offset = value - fallen;
  }

  /** After a reset of the window, the total goes on from the one before. */
  carryOn({ state: { total } }: SentTotals): void {
    this.state = { ...NOTHING_SENT, offset: total ?? 0, total };
  }

  total(fallen: number, isSuspect: boolean): number {
    const { state } = this;
    state.idleSince = null;
    if (state.total === null || !isSuspect)
      state.total = Math.max(state.total ?? 0, round(state.offset + fallen, 2));
    return state.total;
  }

  /** It is null if nothing has been known of that date so far. */
  today(date: string, amount: number | null, isSuspect: boolean): number | null {
    const { state } = this;
    const sent = state.today?.date === date ? state.today.amount : null;
    if (amount === null) return sent;
    const trusted = isSuspect && state.today !== null ? 0 : round(amount, 2);
    state.today = { date, amount: Math.max(sent ?? 0, trusted) };
    return state.today.amount;
  }

  /** What has fallen and is in no block yet. `inBlock` is what fell in the block's own time. */
  dueToBlock(fallen: number, inBlock: number, isSuspect: boolean): number {
    // The first block also gets the rain of a first reading that is dated a little before it.
    this.state.inBlocks ??= Math.min(fallen - inBlock, this.state.wasInWindow ? Infinity : 0);
    return isSuspect ? 0 : Math.max(round(fallen - this.state.inBlocks, 2), 0);
  }

  giveToBlock(amount: number): void {
    if (this.state.inBlocks !== null) this.state.inBlocks += amount;
  }

  /** For a window that is not a fixed block. */
  endBlocks(): void {
    this.state.inBlocks = null;
    this.state.wasInWindow = true;
  }

  save(): StoredSentTotals {
    return { ...this.state };
  }

  restore(stored: StoredSentTotals): void {
    this.state = { ...stored };
  }
}
