import type { Verdict } from './answer';
import type { RulePlan } from './plan';

interface Timed {
  readonly state: Verdict;
  readonly since: number;
}

export interface StoredDecision {
  /** Null before the first result. */
  standing: Timed | null;
  /** The state that waits to replace it. */
  pending: Timed | null;
}

/** Turns verdicts into a steady state: it says what unknown counts as, and makes a new state wait its time. */
export class Decision {
  standing: Timed | null = null;
  private pending: Timed | null = null;

  constructor(private readonly plan: Pick<RulePlan, 'ifUnknown' | 'onAfter' | 'offAfter'>) {}

  /** The wait that is running. */
  get wait(): { state: Verdict; until: number } | null {
    const { pending } = this;
    return pending && { state: pending.state, until: pending.since + this.waitFor(pending.state) };
  }

  /** Whether the state changed. The first has nothing to replace, and does not wait. */
  take(verdict: Verdict, now: number): boolean {
    const state = verdict ?? this.stateIfUnknown();
    if (state === this.standing?.state) {
      this.pending = null;
      return false;
    }
    // A clock that was set back must not lengthen the wait by as much.
    const since = this.pending?.state === state ? Math.min(this.pending.since, now) : now;
    const isDue = this.standing === null || now - since >= this.waitFor(state);
    this.pending = isDue ? null : { state, since };
    if (isDue) this.standing = { state, since: now };
    return isDue;
  }

  /** Drops a standing state that this verdict shows to be a wrong guess, so that the next does not wait. */
  correct(verdict: boolean): void {
    if (verdict !== this.standing?.state) this.standing = null;
  }

  /** A break in what is known starts a wait afresh. */
  interrupt(): void {
    this.pending = null;
  }

  save(): StoredDecision {
    return { standing: this.standing, pending: this.pending };
  }

  restore({ standing, pending }: StoredDecision): void {
    this.standing = standing;
    this.pending = pending;
  }

  private stateIfUnknown(): Verdict {
    const { ifUnknown } = this.plan;
    if (ifUnknown === 'keep') return this.standing?.state ?? null;
    return ifUnknown === 'unknown' ? null : ifUnknown === 'on';
  }

  private waitFor(state: Verdict): number {
    if (state === null) return 0;
    return state ? this.plan.onAfter : this.plan.offAfter;
  }
}
