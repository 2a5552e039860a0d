import { DAY } from '../../../src/model/time';

/** What may be written at once, as a part of a day's bytes. */
const AT_ONCE = 1 / 30;

/** Lets one kind of large value into a journal only when it is new, and only while a daily budget lasts. */
export class WriteBudget {
  private readonly written = new Map<string, string>();
  private bytes: number;
  private countedAt = 0;

  constructor(private readonly bytesADay: number) {
    this.bytes = bytesADay * AT_ONCE;
  }

  /** Whether to write what that sender gave. If so, it is charged. */
  admits(sender: string, value: unknown, at: number): boolean {
    const earned = (Math.max(at - this.countedAt, 0) / DAY) * this.bytesADay;
    this.bytes = Math.min(this.bytes + earned, this.bytesADay * AT_ONCE);
    this.countedAt = at;
    const json = this.bytes > 0 ? JSON.stringify(value) : null;
    if (json === null || json === this.written.get(sender)) return false;
    this.bytes -= json.length;
    this.written.set(sender, json);
    return true;
  }

  /** After this, the sender's next value counts as new. Without a sender, anyone's does. */
  forget(sender?: string): void {
    if (sender === undefined) this.written.clear();
    else this.written.delete(sender);
  }
}
