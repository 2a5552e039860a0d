import type { Summary } from '../../model/report';
import { MINUTE, toTime } from '../../model/time';
import { toLocalClock } from '../../model/zone';
import type { Digest } from './digest';
import type { Plan } from './plan';

/** Why a Summary was made. An empty block is one in which no source had data. */
export type Occasion = 'input' | 'timer' | 'block' | 'emptyBlock' | 'flush';

export interface StoredSendFilter {
  sent: Digest | null;
  /** The start of the interval that was last looked at, on the local clock. */
  interval: number | null;
}

/** Between inputs, measurements drift as the window moves. They are sent this often at most. */
const DRIFT_PAUSE = MINUTE;

/** Whether anything that automations act on has changed. */
function isChange(digest: Digest, sent: Digest): boolean {
  return (
    digest.code !== sent.code ||
    digest.flags !== sent.flags ||
    digest.alerts !== sent.alerts ||
    digest.precipitating !== sent.precipitating ||
    digest.freshSources > 0 !== sent.freshSources > 0
  );
}

function isDrift(digest: Digest, sent: Digest, now: number): boolean {
  if (digest.freshSources !== sent.freshSources) return true;
  if (digest.freshSources === 0) return false;
  const hasMoved = digest.fingerprint !== sent.fingerprint || digest.isDay !== sent.isDay;
  return hasMoved && Math.abs(now - toTime(sent.time)) >= DRIFT_PAUSE;
}

/** Decides which Summaries are sent. */
export class SendFilter {
  private sent: Digest | null = null;
  private interval: number | null = null;

  constructor(private readonly plan: Plan) {}

  get hasSaidUnknown(): boolean {
    return this.sent?.code === 'unknown' && this.sent.freshSources === 0;
  }

  isLastSent({ time, code }: Summary): boolean {
    return this.sent?.time === time && this.sent.code === code;
  }

  passes(digest: Digest, occasion: Occasion, now: number): boolean {
    const passes = occasion === 'flush' || this.isDue(digest, occasion, now);
    if (passes) this.sent = digest;
    return passes;
  }

  save(): StoredSendFilter {
    return { sent: this.sent, interval: this.interval };
  }

  restore({ sent, interval }: StoredSendFilter): void {
    this.sent = sent;
    this.interval = interval;
  }

  private isDue(digest: Digest, occasion: Occasion, now: number): boolean {
    const { sent } = this;
    const { sendOn } = this.plan;
    if (sendOn === 'interval') {
      const isNew = this.isNewInterval(now);
      // Stale data are reported at once, but only once.
      return digest.freshSources === 0 ? !this.hasSaidUnknown || digest.alerts !== sent?.alerts : isNew;
    }
    if (sent === null || isChange(digest, sent)) return true;
    if (sendOn === 'change' || occasion === 'emptyBlock') return false;
    return occasion !== 'timer' || isDrift(digest, sent, now);
  }

  /** Intervals are aligned to the local clock, so a restart does not shift them. */
  private isNewInterval(now: number): boolean {
    const { interval: length, settings, machineZone } = this.plan;
    const start = Math.floor(toLocalClock(now, settings.timeZone ?? machineZone) / length) * length;
    const isNew = this.interval !== null && start !== this.interval;
    this.interval = start;
    return isNew;
  }
}
