import type { Report } from '../model/report';
import { MINUTE } from '../model/time';

const HEARTBEAT = 5 * MINUTE;

/** What can change between readings: fields go stale, rain stops, and the sun sets. */
function gistOf({ fieldTimes, flags, code, warnings }: Report): string {
  return [Object.keys(fieldTimes ?? {}), Object.values(flags), code, warnings].join();
}

/** Decides which of the Reports between readings are sent. */
export class Pacer {
  private gist: string | null = null;
  private sentAt = -Infinity;

  noteSent(report: Report, now: number): void {
    this.gist = gistOf(report);
    this.sentAt = now;
  }

  isDue(report: Report, now: number): boolean {
    const isFresh = Object.keys(report.fieldTimes ?? {}).length > 0;
    if (this.gist === null) return isFresh;
    return gistOf(report) !== this.gist || (isFresh && Math.abs(now - this.sentAt) >= HEARTBEAT);
  }
}
