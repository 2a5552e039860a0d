import type { NodeAPI } from 'node-red';
import { FORMAT, topicsToClear } from '../../src/publishing/saved';
import type { Connection } from '../broker/connection';
import { isInFlows, mayExist } from '../shared/presence';
import { decodeSnapshot } from '../shared/storage/format';
import { fileOf, idsWithFile } from '../shared/storage/media';

/** Clears the topics of publish nodes that were deleted while they were disabled, or while their broker was away. */
export async function removeLeftovers(RED: NodeAPI, connection: Connection): Promise<void> {
  const removeOne = async (id: string): Promise<void> => {
    if (mayExist(RED, id)) return;
    const file = fileOf(RED, id, FORMAT.extension)!;
    const saved = decodeSnapshot(FORMAT, (await file.read()) ?? '').state;
    if (saved.broker !== connection.settings.identity) return;
    await connection.remove(topicsToClear(saved));
    if (!isInFlows(RED, { id })) await file.remove();
  };
  // A file that cannot be read or deleted is passed over, since its node is gone and has no status to show.
  await Promise.allSettled((await idsWithFile(RED, FORMAT.extension)).map(removeOne));
}
