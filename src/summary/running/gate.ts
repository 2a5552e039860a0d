import { listFlags } from '../../model/flags';
import type { Summary } from '../../model/report';
import { isFresh } from '../window';
import type { Plan } from './plan';

/** Why a Summary was made. */
export type Occasion = 'input' | 'timer' | 'block' | 'flush';

/** What automations act on. Other numbers move all the time, and are no change. */
interface Gist {
  /** Names the Summary, and is no change either. */
  time: string;
  code: string;
  /** A bit for each flag that is on, and one for whether precipitation is known at all. */
  flags: number;
  freshSources: number;
  isDay: boolean | null;
}

export interface StoredGate {
  sent: Gist | null;
  /** When the interval was last looked at. */
  checkedAt: number | null;
}

function gistOf({ time, code, flags, sources, isDay }: Summary): Gist {
  let bits = Number(flags.precipitating === null);
  for (const flag of listFlags(flags)) bits = (bits << 1) | Number(flag === true);
  let freshSources = 0;
  for (const { fresh } of sources) freshSources += Number(fresh);
  return { time, code, flags: bits, freshSources, isDay };
}

/** Decides which Summaries are sent. */
export class Gate {
  private sent: Gist | null = null;
  private checkedAt: number | null = null;

  constructor(private readonly plan: Plan) {}

  get hasSaidUnknown(): boolean {
    return this.sent?.code === 'unknown' && this.sent.freshSources === 0;
  }

  isLastSent({ time, code }: Summary): boolean {
    return this.sent?.time === time && this.sent.code === code;
  }

  passes(summary: Summary, occasion: Occasion, now: number): boolean {
    const gist = gistOf(summary);
    const passes = occasion === 'flush' || this.isDue(summary, gist, occasion, now);
    if (passes) this.sent = gist;
    return passes;
  }

  save(): StoredGate {
    return { sent: this.sent, checkedAt: this.checkedAt };
  }

  restore({ sent, checkedAt }: StoredGate): void {
    this.sent = sent;
    this.checkedAt = checkedAt;
  }

  private isDue(summary: Summary, gist: Gist, occasion: Occasion, now: number): boolean {
    const { sent } = this;
    const { sendOn } = this.plan;
    const isChange =
      sent === null ||
      gist.code !== sent.code ||
      gist.flags !== sent.flags ||
      gist.freshSources > 0 !== sent.freshSources > 0;
    if (sendOn === 'change') return isChange;
    if (occasion === 'block') return isChange || summary.coverage > 0;
    // That nothing is known is said once.
    if (sendOn === 'interval') return this.isNewInterval(now) && (isChange || isFresh(summary));
    if (occasion === 'input' || isChange) return true;
    return gist.freshSources !== sent.freshSources || (gist.isDay !== sent.isDay && isFresh(summary));
  }

  /** Intervals are aligned to the clock, so a restart does not shift them. */
  private isNewInterval(now: number): boolean {
    const { interval } = this.plan;
    const start = Math.floor(now / interval) * interval;
    const isNew = this.checkedAt !== null && start > this.checkedAt;
    this.checkedAt = start;
    return isNew;
  }
}
