import { round } from '../../model/units';

export interface StoredTotals {
  /** What the running total adds to all that has fallen, so that it begins at the first counter's reading. */
  offset: number;
  total: number | null;
  today: { date: string; amount: number } | null;
  /** How much of all that has fallen was given out in fixed blocks; null before the first. */
  inBlocks: number | null;
  /** Whether a window of another kind has told of the rain, which the first block then must not repeat. */
  wasInWindow: boolean;
}

const NOTHING_SENT: StoredTotals = {
  offset: 0,
  total: null,
  today: null,
  inBlocks: null,
  wasInWindow: false,
};

/**
 * The figures that have been sent, and cannot be taken back. When the rain proves to have been less, they stand
 * still until it has caught up, so whoever adds them up still ends with the right sum.
 */
export class Totals {
  private state: StoredTotals = { ...NOTHING_SENT };

  /** Has the total read `value` when so much has fallen, unless a total was sent. */
  begin(value: number, fallen: number): void {
    if (this.state.total === null) this.state.offset = value - fallen;
  }

  /** For a place that starts counting anew: its total goes on from the other's. */
  carryOn({ state: { total } }: Totals): void {
    this.state = { ...NOTHING_SENT, offset: total ?? 0, total };
  }

  total(fallen: number, isInDoubt: boolean): number {
    const { state } = this;
    if (state.total === null || !isInDoubt)
      state.total = Math.max(state.total ?? 0, round(state.offset + fallen, 2));
    return state.total;
  }

  /** Null if nothing is known of that date, now or before. */
  today(date: string, amount: number | null, isInDoubt: boolean): number | null {
    const { state } = this;
    const sent = state.today?.date === date ? state.today.amount : null;
    if (amount === null) return sent;
    const trusted = isInDoubt && state.today !== null ? 0 : round(amount, 2);
    state.today = { date, amount: Math.max(sent ?? 0, trusted) };
    return state.today.amount;
  }

  /** What has fallen and is in no block yet. `inBlock` is what fell in the block's own time. */
  dueToBlock(fallen: number, inBlock: number, isInDoubt: boolean): number {
    // A first reading that is a little old begins the first block.
    this.state.inBlocks ??= Math.min(fallen - inBlock, this.state.wasInWindow ? Infinity : 0);
    return isInDoubt ? 0 : Math.max(round(fallen - this.state.inBlocks, 2), 0);
  }

  giveToBlock(amount: number): void {
    if (this.state.inBlocks !== null) this.state.inBlocks += amount;
  }

  endBlocks(): void {
    this.state.inBlocks = null;
    this.state.wasInWindow = true;
  }

  save(): StoredTotals {
    return { ...this.state };
  }

  restore(stored: StoredTotals): void {
    this.state = { ...stored };
  }
}
