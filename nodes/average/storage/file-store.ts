import { StateFile, type Trouble } from '../../shared/state-file';
import { journalLine, readJournal } from './journal';
import { readSnapshot, type Snapshot } from './snapshot';
import type { Saved, Store } from './store';

/** A journal may grow to this, or to three times its snapshot, before the two are folded into one. */
const LEAST_JOURNAL_ROOM = 1_000_000;

/** A snapshot that is seldom rewritten and a journal that is appended to, to spare SD cards. */
export class FileStore implements Store {
  private readonly snapshotFile: StateFile;
  private readonly journalFile: StateFile;
  /** Null until this run has written a snapshot: an older journal may end in half a line. */
  private journal: { checksum: string; room: number } | null = null;

  constructor(snapshotPath: string, journalPath: string, trouble: Trouble) {
    this.snapshotFile = new StateFile(snapshotPath, trouble);
    this.journalFile = new StateFile(journalPath, trouble);
  }

  async load(): Promise<Saved | null> {
    const snapshot = await this.snapshotFile.read(readSnapshot);
    const journal = await this.journalFile.read((text) => {
      if (snapshot === null) throw new Error('the file that it adds to is gone');
      return readJournal(text, snapshot.checksum);
    });
    if (journal?.isDamaged) await this.journalFile.setAside('its end is damaged');
    return snapshot && { snapshot, entries: journal?.entries ?? [] };
  }

  async save({ text, checksum }: Snapshot): Promise<boolean> {
    const isSaved = (await this.snapshotFile.replace(text)) && (await this.journalFile.remove());
    this.journal = isSaved ? { checksum, room: Math.max(3 * text.length, LEAST_JOURNAL_ROOM) } : null;
    return isSaved;
  }

  async append(entries: readonly string[]): Promise<boolean> {
    if (this.journal === null) return false;
    const line = journalLine(this.journal.checksum, entries);
    this.journal.room -= line.length;
    return this.journal.room > 0 && this.journalFile.append(line);
  }

  async remove(): Promise<void> {
    await this.journalFile.remove();
    await this.snapshotFile.remove();
  }
}
