import { DAY, SECOND } from '../../src/model/time';
import type { StateFile } from '../shared/state-file';
import { encode, type Saved } from '../../src/publishing/saved';

/** SD cards wear out, so writes have a budget of 10 MB a day. */
const BYTES_PER_MILLISECOND = 10_000_000 / DAY;
/** The least that a write costs the card. */
const BLOCK = 4096;
/** How far ahead of the budget a change may be written, in bytes. */
const CREDIT = { vital: 2_000_000, other: 40_000 };
/** Long enough for a message's topics to be worked out, and no longer: a crash forgets them. */
const GATHER_TIME = 10;
const LEAST_INTERVAL = SECOND / 4;

/** Writes a node's file soon after a change, as far as the budget allows, and when the node stops. */
export class Keeper {
  private unsaved: keyof typeof CREDIT | null = null;
  /** When the budget will have covered all that has been written. */
  private paidAt = 0;
  private writtenAt = -Infinity;
  private timer: NodeJS.Timeout | undefined;
  private writing: Promise<unknown> = Promise.resolve();
  private isClosed = false;

  constructor(
    private readonly file: StateFile,
    private readonly snapshot: () => Saved,
    private readonly onError: (thrown: unknown) => void,
  ) {}

  onChange(isVital: boolean): void {
    if (this.isClosed || this.unsaved === 'vital' || (this.unsaved && !isVital)) return;
    this.unsaved = isVital ? 'vital' : 'other';
    const affordableAt = this.paidAt - CREDIT[this.unsaved] / BYTES_PER_MILLISECOND;
    const dueAt = Math.max(affordableAt, this.writtenAt + LEAST_INTERVAL);
    const wait = Math.min(Math.max(dueAt - performance.now(), GATHER_TIME), DAY);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.write(), wait);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.timer);
    await this.write();
  }

  private write(): Promise<unknown> {
    this.unsaved = null;
    return (this.writing = this.writing.then(() => this.writeNow()).catch(this.onError));
  }

  private writeNow(): Promise<boolean> {
    const saved = this.snapshot();
    if (saved.places.length === 0) return this.file.remove();
    const text = encode(saved);
    const cost = Math.max(text.length, BLOCK) / BYTES_PER_MILLISECOND;
    this.writtenAt = performance.now();
    this.paidAt = Math.max(this.paidAt, this.writtenAt) + cost;
    return this.file.replace(text);
  }
}
