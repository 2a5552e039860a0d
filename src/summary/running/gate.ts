import type { Summary } from '../../model/report';
import { MINUTE, toTime } from '../../model/time';
import { zoneOffset } from '../../model/zone';
import type { Gist } from './gist';
import type { Plan } from './plan';

/** Why a Summary was made. An empty block is one in which no source had data. */
export type Occasion = 'input' | 'timer' | 'block' | 'emptyBlock' | 'flush';

export interface StoredGate {
  sent: Gist | null;
  /** The start of the interval that was last looked at, on the local clock. */
  interval: number | null;
}

/** Between inputs, measurements drift as the window moves. They are sent this often at most. */
const DRIFT_PAUSE = MINUTE;

/** In what automations act on. */
function isChange(gist: Gist, sent: Gist): boolean {
  return (
    gist.code !== sent.code ||
    gist.flags !== sent.flags ||
    gist.precipitating !== sent.precipitating ||
    gist.freshSources > 0 !== sent.freshSources > 0
  );
}

function isDrift(gist: Gist, sent: Gist, now: number): boolean {
  if (gist.freshSources !== sent.freshSources) return true;
  if (gist.freshSources === 0) return false;
  const hasMoved = gist.fingerprint !== sent.fingerprint || gist.isDay !== sent.isDay;
  return hasMoved && Math.abs(now - toTime(sent.time)) >= DRIFT_PAUSE;
}

/** Decides which Summaries are sent. */
export class Gate {
  private sent: Gist | null = null;
  private interval: number | null = null;

  constructor(private readonly plan: Plan) {}

  get hasSaidUnknown(): boolean {
    return this.sent?.code === 'unknown' && this.sent.freshSources === 0;
  }

  isLastSent({ time, code }: Summary): boolean {
    return this.sent?.time === time && this.sent.code === code;
  }

  passes(gist: Gist, occasion: Occasion, now: number): boolean {
    const passes = occasion === 'flush' || this.isDue(gist, occasion, now);
    if (passes) this.sent = gist;
    return passes;
  }

  save(): StoredGate {
    return { sent: this.sent, interval: this.interval };
  }

  restore({ sent, interval }: StoredGate): void {
    this.sent = sent;
    this.interval = interval;
  }

  private isDue(gist: Gist, occasion: Occasion, now: number): boolean {
    const { sent } = this;
    const { sendOn } = this.plan;
    if (sendOn === 'interval') {
      const isNew = this.isNewInterval(now);
      // That nothing is known is said at once, and once.
      return gist.freshSources === 0 ? !this.hasSaidUnknown : isNew;
    }
    if (sent === null || isChange(gist, sent)) return true;
    if (sendOn === 'change' || occasion === 'emptyBlock') return false;
    return occasion !== 'timer' || isDrift(gist, sent, now);
  }

  /** Intervals are aligned to the local clock, so a restart does not shift them. */
  private isNewInterval(now: number): boolean {
    const { interval: length, rules, machineZone } = this.plan;
    const start = Math.floor((now + zoneOffset(now, rules.timeZone ?? machineZone)) / length) * length;
    const isNew = this.interval !== null && start !== this.interval;
    this.interval = start;
    return isNew;
  }
}
