import type { Averager } from '../../../src/summary/running/averager';
import type { NodeParts } from '../../shared/register';
import { statePath, Trouble } from '../../shared/state-file';
import type { AverageConfig } from '../config';
import { ContextStore } from './context-store';
import { FileStore } from './file-store';
import { Keeper } from './keeper';

/** The last snapshot of each node that has stopped, by node id. It carries windows over a deploy, disk or no disk. */
export type Handover = Map<string, string>;

export interface Storage {
  readonly keeper: Keeper;
  /** Never rejects. */
  open(): Promise<void>;
  close(isDeleted: boolean): Promise<void>;
}

export function storageOf(
  { RED, node, config }: NodeParts<AverageConfig>,
  averager: Averager,
  handover: Handover,
): Storage {
  const warn = (sentence: string): void => node.warn(sentence);
  const trouble = new Trouble(warn);
  const [snapshotPath, journalPath] = ['json', 'journal'].map((extension) => statePath(RED, node, extension));
  const file = snapshotPath && journalPath ? new FileStore(snapshotPath, journalPath, trouble) : null;
  const context =
    config.store === 'context' ? new ContextStore(node, config.contextStore || undefined, trouble) : null;
  const keeper = new Keeper({ averager, store: config.store === 'file' ? file : context, warn });
  return {
    keeper,
    open() {
      const handedOver = handover.get(node.id);
      handover.delete(node.id);
      return keeper.restore(handedOver);
    },
    async close(isDeleted) {
      if (!isDeleted) return void handover.set(node.id, await keeper.close());
      await keeper.stop();
      // Files may be left from before the setting was changed.
      await Promise.all([file?.remove(), context?.remove()]);
    },
  };
}
