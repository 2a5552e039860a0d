import { clamp } from '../../../src/model/numbers';
import { checkLoadable } from '../memory';
import { decodeSnapshot, type Format, type Snapshot } from './format';
import { lineOf, readJournal } from './journal-lines';
import type { FileMedium } from './media';
import type { SafeMedium } from './safe-medium';

/**
 * A journal's entries may grow to three times its snapshot, within these bounds, before a new snapshot replaces
 * both. The upper one keeps them from filling the heap when they are loaded.
 */
const JOURNAL_ROOM = { least: 4_000_000, most: 6_000_000 };

/** What is saved of a node: a snapshot and, if it has one, a journal of what has happened since. */
export class Archive<State extends object> {
  /** The checksum of the saved state. It is null if nothing is saved, and undefined if it is not known. */
  private saved: string | null | undefined;
  /** Null until this run has written a snapshot, because an older journal may end in half a line. */
  private appending: { after: string; room: number } | null = null;

  constructor(
    private readonly format: Format<State>,
    private readonly snapshot: SafeMedium,
    private readonly journal: SafeMedium<FileMedium> | null,
  ) {}

  async load(): Promise<{ state: State; entries: unknown[] } | null> {
    const snapshot = await this.snapshot.read((text) => {
      checkLoadable(text);
      return decodeSnapshot(this.format, text);
    });
    const journal = await this.journal?.read((text) => {
      if (snapshot === null) throw new Error('the file that it adds to is gone');
      return readJournal(text, snapshot.checksum);
    });
    if (journal?.isDamaged) await this.journal?.setAside('its end is damaged');
    this.saved = journal ? undefined : (snapshot?.checksum ?? null);
    return snapshot && { state: snapshot.state, entries: journal?.entries ?? [] };
  }

  /** Learns what is saved and sets aside what is damaged, but keeps none of it in memory. */
  async inspect(): Promise<void> {
    await this.load();
  }

  /** Null removes what is saved. Gives the number of bytes written, or null if it failed. */
  async replace(next: Snapshot | null): Promise<number | null> {
    if (this.saved === (next?.checksum ?? null)) return 0;
    const removeJournal = async (): Promise<boolean> => this.journal?.change((file) => file.remove()) ?? true;
    // In this order a crash never leaves a journal without a snapshot.
    const isDone = next
      ? (await this.snapshot.change((medium) => medium.write(next.bytes))) && (await removeJournal())
      : (await removeJournal()) && (await this.snapshot.change((medium) => medium.remove()));
    const bytes = next?.bytes.length ?? 0;
    this.saved = isDone ? (next?.checksum ?? null) : undefined;
    const room = clamp(3 * bytes, JOURNAL_ROOM.least, JOURNAL_ROOM.most);
    this.appending = this.saved ? { after: this.saved, room } : null;
    return isDone ? bytes : null;
  }

  /** Takes entries as JSON. Gives false if a new snapshot is needed instead. */
  async append(entries: readonly string[]): Promise<boolean> {
    if (this.journal === null || this.appending === null) return false;
    const json = `[${entries.join(',')}]`;
    const line = lineOf(this.appending.after, json);
    this.saved = undefined;
    this.appending.room -= json.length;
    return this.appending.room > 0 && this.journal.change((file) => file.append(line));
  }
}
