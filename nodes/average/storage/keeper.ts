import type { Report } from '../../../src/model/report';
import { toError } from '../../../src/model/result';
import { SECOND } from '../../../src/model/time';
import type { Averager } from '../../../src/summary/running/averager';
import { Journal, replay } from './journal';
import { readSnapshot, type Snapshot, writeSnapshot } from './snapshot';
import type { Store } from './store';

export const SAVE_EVERY = 50 * SECOND;
/** Saves that cannot wait are still this far apart. */
const LEAST_PAUSE = 10 * SECOND;

export interface KeeperParts {
  readonly averager: Averager;
  /** Null where windows are kept in memory only. */
  readonly store: Store | null;
  readonly warn: (sentence: string) => void;
}

/** Decides when an Averager is saved, and brings it back. Its writes never overlap. */
export class Keeper {
  private readonly journal: Journal;
  private needsSnapshot = false;
  private writing = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;
  private pause: { timer: NodeJS.Timeout; isWanted: boolean } | null = null;
  private isClosed = false;

  constructor(private readonly parts: KeeperParts) {
    this.journal = new Journal(parts.averager);
  }

  /** What the node's last run handed over is at least as new as what it saved. Never rejects. */
  async restore(handedOver: string | undefined): Promise<void> {
    const { averager, store, warn } = this.parts;
    const loaded = await store?.load();
    try {
      const saved = handedOver ? { snapshot: readSnapshot(handedOver), entries: [] } : loaded;
      if (saved) averager.restore(saved.snapshot.places);
      for (const entry of saved?.entries ?? []) replay(entry, averager);
      this.needsSnapshot = saved?.snapshot.checksum !== loaded?.snapshot.checksum;
    } catch (thrown) {
      warn(
        `Part of the saved windows could not be read (${toError(thrown).message}). They will fill up again.`,
      );
    }
    this.journal.drain();
    if (store) this.timer = setInterval(() => void this.save(), SAVE_EVERY);
  }

  noteSample(place: string, report: Report, now: number): void {
    if (this.parts.store) this.journal.note(place, report, now);
  }

  noteReset(): void {
    this.needsSnapshot = true;
    this.saveSoon();
  }

  saveSoon(): void {
    if (this.isClosed || this.parts.store === null) return;
    if (this.pause) {
      this.pause.isWanted = true;
      return;
    }
    const timer = setTimeout(() => {
      const { isWanted } = this.pause!;
      this.pause = null;
      if (isWanted) this.saveSoon();
    }, LEAST_PAUSE);
    this.pause = { timer, isWanted: false };
    void this.save();
  }

  /** Saves all, and gives the text to hand over to the node's next run. */
  async close(): Promise<string> {
    await this.stop();
    const snapshot = writeSnapshot(this.parts.averager.save());
    if (this.needsSnapshot || this.journal.drain().length > 0 || this.journal.hasHeldBack)
      await this.saveWhole(snapshot);
    return snapshot.text;
  }

  async stop(): Promise<void> {
    this.isClosed = true;
    clearInterval(this.timer);
    clearTimeout(this.pause?.timer);
    await this.writing;
  }

  /** Never rejects. */
  save(): Promise<void> {
    this.writing = this.writing
      .then(() => this.saveChanges())
      .catch((thrown: unknown) =>
        this.parts.warn(`The windows could not be saved (${toError(thrown).message}).`),
      );
    return this.writing;
  }

  private async saveChanges(): Promise<void> {
    const { averager, store } = this.parts;
    this.needsSnapshot ||= this.journal.isOverflowing;
    const entries = this.journal.drain();
    if (!this.needsSnapshot && (entries.length === 0 || (await store?.append(entries)))) return;
    // What arrived meanwhile is in the snapshot too.
    this.journal.drain();
    await this.saveWhole(writeSnapshot(averager.save()));
  }

  private async saveWhole(snapshot: Snapshot): Promise<void> {
    this.needsSnapshot = false;
    this.journal.startOver();
    if ((await this.parts.store?.save(snapshot)) === false) this.needsSnapshot = true;
  }
}
