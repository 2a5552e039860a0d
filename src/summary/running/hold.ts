import type { Code } from '../../model/codes';
import { codeOf, type Condition } from '../../model/condition';
import { describe } from '../../model/description';
import { FLAG_NAMES, type FlagName } from '../../model/flags';
import type { Summary } from '../../model/report';
import { toTime } from '../../model/time';

export interface StoredHold {
  /** The condition that is being sent. */
  condition: Condition | null;
  /** The code that waits to replace it. `differsSince` is since when any other code has been waiting. */
  pending: { code: Code; since: number; differsSince: number } | null;
  /** The flags that are held on. Each has the time when it went off, or null while it is really on. */
  flags: Partial<Record<FlagName, number | null>>;
  /** When the sources behind all this go stale. A node that was stopped does not see that happen. */
  expires: number | null;
}

/** Weather that keeps changing among other codes must not leave a wrong one standing for good. */
const MOST_HOLDS = 3;

const nothingHeld = (): StoredHold => ({ condition: null, pending: null, flags: {}, expires: null });

/** Keeps a code until a new one has lasted, and a flag until it has been off, for the hold time. */
export class Hold {
  private state = nothingHeld();

  constructor(private readonly time: number) {}

  apply(summary: Summary, now: number): void {
    if (this.time === 0) return;
    if (now > (this.state.expires ?? now)) this.state = nothingHeld();
    this.state.expires = summary.expires === null ? null : toTime(summary.expires);
    this.holdCode(summary, now);
    for (const name of FLAG_NAMES) this.holdFlag(summary, name, now);
  }

  save(): StoredHold {
    return structuredClone(this.state);
  }

  restore(stored: StoredHold): void {
    if (this.time > 0) this.state = structuredClone(stored);
  }

  private holdCode(summary: Summary, now: number): void {
    const { state } = this;
    const { code } = summary;
    const standing = codeOf(state.condition);
    // Stale weather is worse than none, and any weather is better, so `unknown` comes and goes at once.
    if (code !== standing && code !== 'unknown' && standing !== 'unknown') {
      const since = Math.min(state.pending?.code === code ? state.pending.since : now, now);
      const differsSince = Math.min(state.pending?.differsSince ?? now, now);
      if (now - since < this.time && now - differsSince < MOST_HOLDS * this.time) {
        state.pending = { code, since, differsSince };
        summary.code = standing;
        summary.condition = { ...state.condition! };
        summary.text = describe(state.condition);
        return;
      }
    }
    state.condition = summary.condition && { ...summary.condition };
    state.pending = null;
  }

  private holdFlag({ flags }: Summary, name: FlagName, now: number): void {
    const standing = this.state.flags;
    if (flags[name]) standing[name] = null;
    if (flags[name] || standing[name] === undefined) return;
    const offSince = Math.min(standing[name] ?? now, now);
    if (flags[name] === false && now - offSince < this.time) {
      standing[name] = offSince;
      flags[name] = true;
    } else {
      delete standing[name];
    }
  }
}
