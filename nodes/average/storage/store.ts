import type { JournalEntry } from './journal';
import type { Snapshot } from './snapshot';

export interface Saved {
  readonly snapshot: Snapshot;
  readonly entries: readonly JournalEntry[];
}

/** Where windows are kept between runs. No method rejects; those that write tell whether they did. */
export interface Store {
  /** What cannot be used is set aside, with a warning. */
  load(): Promise<Saved | null>;
  save(snapshot: Snapshot): Promise<boolean>;
  /** Adds to the last snapshot. False if it wants a new one instead. */
  append(entries: readonly string[]): Promise<boolean>;
  remove(): Promise<void>;
}
