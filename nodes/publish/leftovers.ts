import { readdir, readFile, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Node, NodeAPI } from 'node-red';
import { inRemovalOrder } from '../../src/publishing/retained';
import { decode, EXTENSION, listTopics, type Saved } from '../../src/publishing/saved';
import type { Connection } from '../broker/connection';
import { isInFlows, mayBeInPackagedSubflow } from '../shared/presence';
import { statePath } from '../shared/state-file';

interface Leaver {
  readonly id: string;
  readonly saved: Saved;
  readonly path: string | null;
  /** A write to that path that is still under way. */
  readonly written?: Promise<void>;
}

/**
 * Clears what a node has left on a broker, and resolves when that is done, which may be never. A deleted
 * node's file stays until then, so that a later run can finish the work.
 */
export async function retire(
  RED: NodeAPI,
  connection: Connection,
  { id, path, saved, written }: Leaver,
): Promise<void> {
  await new Promise<void>((resolve) =>
    connection.remove(inRemovalOrder(saved.places.flatMap(listTopics)), resolve),
  );
  await written;
  // A file that cannot be deleted only makes the next start clear the same topics again.
  if (path && !isInFlows(RED, { id })) await rm(path, { force: true }).catch(() => {});
}

/** Retires the publish nodes that were deleted while they were disabled, or while their broker was away. */
export function removeLeftovers(RED: NodeAPI, broker: Node, connection: Connection): void {
  const anyPath = statePath(RED, broker, EXTENSION);
  if (anyPath === null) return;
  const folder = dirname(anyPath);
  const retireOwn = async (file: string): Promise<void> => {
    const id = decodeURIComponent(file.slice(0, -EXTENSION.length - 1));
    if (!file.endsWith(`.${EXTENSION}`) || isInFlows(RED, { id }) || mayBeInPackagedSubflow(RED, { id }))
      return;
    const path = join(folder, file);
    const saved = decode(await readFile(path, 'utf8'));
    if (saved.broker === connection.settings.identity) await retire(RED, connection, { id, path, saved });
  };
  // There may be no folder yet, and an unreadable file of a node that is gone is nobody's concern.
  void readdir(folder).then(
    (files) => Promise.allSettled(files.map(retireOwn)),
    () => {},
  );
}
