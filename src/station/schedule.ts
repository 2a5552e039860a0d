import type { Report } from '../model/report';
import { MINUTE } from '../model/time';

const HEARTBEAT = 5 * MINUTE;

/** Sums up what can change between readings, as when a field goes stale, the rain stops or the sun sets. */
function signatureOf({ fieldTimes, flags, code, warnings }: Report): string {
  return [Object.keys(fieldTimes ?? {}), Object.values(flags), code, warnings].join();
}

/** Decides which of the Reports between readings are sent. */
export class ReportSchedule {
  private signature: string | null = null;
  private sentAt = -Infinity;

  noteSent(report: Report, now: number): void {
    this.signature = signatureOf(report);
    this.sentAt = now;
  }

  isDue(report: Report, now: number): boolean {
    const isFresh = Object.keys(report.fieldTimes ?? {}).length > 0;
    if (this.signature === null) return isFresh;
    return signatureOf(report) !== this.signature || (isFresh && Math.abs(now - this.sentAt) >= HEARTBEAT);
  }
}
