import type { NodeAPI } from 'node-red';
import { explain } from '../../../src/model/explain';
import { toError } from '../../../src/model/result';
import { onClose } from '../lifecycle';
import type { NodeParts } from '../register';
import { Archive } from './archive';
import { decodeSnapshot, encodeSnapshot, type Format, type Snapshot } from './format';
import type { Journal } from './journal';
import { contextOf, fileOf, type Medium } from './media';
import { SafeMedium } from './safe-medium';
import { JOURNAL_PACE, type Pace, type Urgency, WHOLE_FILE_PACE, WriteSchedule } from './write-schedule';

export interface StoreOptions<State extends object> {
  readonly format: Format<State>;
  /** The state as plain JSON, or null if there is nothing to keep. */
  save(): State | null;
  /** Called once, after the constructor has returned, and only if something was kept. */
  restore(state: State): void | Promise<void>;
  /** For a large state: changes are appended to `<node id>.journal`, and the snapshot is seldom rewritten. */
  readonly journal?: Journal<unknown>;
  readonly pace?: Partial<Pace>;
  /** A file by default. With `none` the state outlives a deploy, but not a restart. */
  readonly keepIn?: 'file' | 'none' | { readonly contextKey: string; readonly store: string | undefined };
  /** For a node that must tidy up after it is deleted, perhaps in a later run. It calls `remove` when done. */
  readonly outlivesNode?: boolean;
}

type Parts = Pick<NodeParts<unknown>, 'RED' | 'node'>;

/** The last state of each stopped node. It carries the node over a deploy, whatever the state of the disk. */
const handovers = new WeakMap<NodeAPI, Map<string, Buffer | null>>();

const loading = new Set<Promise<void>>();

/** Settles once every node that is loading its state has it back. */
export async function storesReady(): Promise<void> {
  await Promise.all(loading);
}

/** Opens a store that closes with its node. */
export function openStore<State extends object>(parts: Parts, options: StoreOptions<State>): Store<State> {
  const store = new Store(parts, options);
  onClose(parts.RED, parts.node, (isDeleted) => store.close(isDeleted));
  return store;
}

/** Keeps a node's state across deploys, restarts and crashes. No method rejects, and writes never overlap. */
export class Store<State extends object> {
  /** Settles once the state is back. */
  readonly ready: Promise<void>;
  private isReady = false;
  private readonly archive: Archive<State> | null;
  private readonly schedule: WriteSchedule;
  private readonly handovers: Map<string, Buffer | null>;
  private readonly key: string;
  private queue: Promise<unknown>;

  constructor(
    private readonly parts: Parts,
    private readonly options: StoreOptions<State>,
  ) {
    const { format, journal, pace, keepIn = 'file' } = options;
    this.key = `${parts.node.id}.${format.extension}`;
    this.handovers = handovers.get(parts.RED) ?? new Map();
    handovers.set(parts.RED, this.handovers);
    this.archive = this.archiveIn(keepIn);
    // With nowhere to write, the journal need not gather entries.
    if (this.archive === null) journal?.requireSnapshot();
    const usualPace = journal ? JOURNAL_PACE : WHOLE_FILE_PACE;
    this.schedule = new WriteSchedule({ ...usualPace, ...pace }, () => void this.save());
    this.queue = this.ready = this.restore();
    loading.add(this.ready);
    void this.ready.then(() => loading.delete(this.ready));
  }

  /** Runs `work` at once if the state is back, and else as soon as it is, in the order of the calls. */
  whenReady<T>(work: () => T): T | Promise<Awaited<T>> {
    return this.isReady ? work() : (this.ready.then(work) as Promise<Awaited<T>>);
  }

  /** Asks for a save. A change is urgent if a crash that forgot it would do harm, such as a repeated message. */
  changed(urgency: Urgency = 'ordinary'): void {
    if (this.archive) this.schedule.request(urgency);
  }

  /** Saves now, whatever the pace. */
  save(): Promise<void> {
    return this.enqueue(async () => {
      const entries = this.options.journal?.drain();
      if (entries?.length === 0) return;
      if (entries && (await this.archive?.append(entries))) this.schedule.charge(0);
      else await this.write(this.snapshot());
    });
  }

  close(isDeleted: boolean): Promise<void> {
    this.schedule.stop();
    if (isDeleted && !this.options.outlivesNode) return this.remove();
    return this.enqueue(() => {
      const snapshot = this.snapshot();
      if (!isDeleted) this.handovers.set(this.key, snapshot?.bytes ?? null);
      return this.write(snapshot);
    });
  }

  remove(): Promise<void> {
    // Files may be left from before the user chose to keep the state elsewhere.
    const archives = (this.options.keepIn ?? 'file') === 'file' ? [] : [this.archiveIn('file')];
    return this.enqueue(() =>
      Promise.all([this.archive, ...archives].map(async (each) => each?.replace(null))),
    );
  }

  private async restore(): Promise<void> {
    const { journal } = this.options;
    const handedOver = this.handovers.get(this.key);
    this.handovers.delete(this.key);
    try {
      const kept = await (handedOver === undefined ? this.archive?.load() : this.takeOver(handedOver));
      if (kept) await this.options.restore(kept.state);
      journal?.replay(kept ? kept.entries : []);
    } catch (thrown) {
      this.parts.node.warn(
        explain(
          `Part of what was saved could not be read (${toError(thrown).message}).`,
          'The node goes on.',
        ),
      );
    }
    this.isReady = true;
    if (handedOver === undefined) return;
    // The last run may have failed to save, or have saved elsewhere.
    journal?.requireSnapshot();
    this.changed();
  }

  /** What the last run handed over is at least as new as what it saved. */
  private async takeOver(bytes: Buffer | null): Promise<{ state: State; entries: [] } | null> {
    await this.archive?.inspect();
    return bytes && { state: decodeSnapshot(this.options.format, bytes.toString()).state, entries: [] };
  }

  private snapshot(): Snapshot | null {
    this.options.journal?.startOver();
    const state = this.options.save();
    return state && encodeSnapshot(this.options.format, state);
  }

  private async write(snapshot: Snapshot | null): Promise<void> {
    const bytes = await this.archive?.replace(snapshot);
    if (bytes !== 0) this.schedule.charge(this.options.journal ? 0 : (bytes ?? 0));
    if (bytes !== null) return;
    this.options.journal?.requireSnapshot();
    this.changed();
  }

  private enqueue(work: () => Promise<unknown>): Promise<void> {
    const warn = (thrown: unknown): void =>
      this.parts.node.warn(
        explain(`Cannot save (${toError(thrown).message}).`, 'If it lasts, restart Node-RED.'),
      );
    return (this.queue = this.queue.then(work).then(() => {}, warn));
  }

  private archiveIn(keepIn: NonNullable<StoreOptions<State>['keepIn']>): Archive<State> | null {
    const { RED, node } = this.parts;
    const { format, journal } = this.options;
    const safe = <Of extends Medium>(medium: Of): SafeMedium<Of> =>
      new SafeMedium(medium, (text) => node.warn(text));
    if (keepIn === 'none') return null;
    if (keepIn !== 'file')
      return new Archive(format, safe(contextOf(node, keepIn.contextKey, keepIn.store)), null);
    const file = fileOf(RED, node.id, format.extension);
    const journalFile = journal && fileOf(RED, node.id, 'journal');
    return file && new Archive(format, safe(file), journalFile ? safe(journalFile) : null);
  }
}
