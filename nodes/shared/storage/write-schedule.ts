import { clamp } from '../../../src/model/numbers';
import { DAY, SECOND } from '../../../src/model/time';

export type Urgency = 'ordinary' | 'urgent';

/** How often a store may write. `ordinary` and `urgent` are the least milliseconds between two such writes. */
export type Pace = Readonly<Record<Urgency | 'bytesPerDay', number>>;

/** SD cards wear out, so a file that is rewritten whole has a budget. */
export const WHOLE_FILE_PACE: Pace = { ordinary: SECOND / 4, urgent: SECOND / 4, bytesPerDay: 10_000_000 };
/** A journal limits its own size, so only the number of its writes is charged, and by default that is free. */
export const JOURNAL_PACE: Pace = { ordinary: 50 * SECOND, urgent: 10 * SECOND, bytesPerDay: Infinity };

/** How many bytes ahead of the budget a write may be. */
const CREDIT = { ordinary: 40_000, urgent: 2_000_000 };
/** A card is written in whole blocks of this size. */
const BLOCK = 4096;
/** The changes that one message causes within these milliseconds share a write. */
const GATHER_TIME = 10;

/** Decides when changes are written. It uses the monotonic clock, because a Pi's wall clock jumps. */
export class WriteSchedule {
  private waiting: Urgency | null = null;
  private readonly writtenAt = { ordinary: performance.now(), urgent: -Infinity };
  /** When the budget will have covered all that has been written. */
  private paidAt = 0;
  private timer: NodeJS.Timeout | undefined;
  private isStopped = false;

  constructor(
    private readonly pace: Pace,
    private readonly write: () => void,
  ) {}

  request(urgency: Urgency): void {
    if (this.isStopped || this.waiting === 'urgent' || this.waiting === urgency) return;
    this.waiting = urgency;
    const affordableAt = this.paidAt - this.timeToEarn(CREDIT[urgency]);
    const wait = Math.max(affordableAt, this.writtenAt[urgency] + this.pace[urgency]) - performance.now();
    const onDue = (): void => {
      this.waiting = null;
      this.writtenAt.ordinary = this.writtenAt[urgency] = performance.now();
      this.write();
    };
    clearTimeout(this.timer);
    this.timer = setTimeout(onDue, clamp(wait, GATHER_TIME, DAY));
  }

  charge(bytes: number): void {
    // One more block holds the file's own record.
    const blocks = Math.max(Math.ceil(bytes / BLOCK), 1) + 1;
    this.paidAt = Math.max(this.paidAt, performance.now()) + this.timeToEarn(blocks * BLOCK);
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
  }

  private timeToEarn(bytes: number): number {
    return (bytes / this.pace.bytesPerDay) * DAY;
  }
}
