import type { Naming } from '../../src/publishing/naming';
import type { PlaceHolder } from '../../src/publishing/place-ids';
import type { NodeParts } from '../shared/register';
import { namingOf, type PublishConfig, publishNodesIn } from './config';

interface Neighbour {
  /** Its broker's address. Two broker nodes may have the same one. */
  readonly address: string;
  readonly naming: Naming;
}

/** The publish nodes that have their state back, by their ids. */
const running = new Map<string, Neighbour>();

export const addNeighbour = (id: string, node: Neighbour): void => void running.set(id, node);
export const removeNeighbour = (id: string): void => void running.delete(id);

/** The other publish nodes that use a node's broker, including those that are disabled. */
export function neighboursOf(
  { RED, node, config }: NodeParts<PublishConfig>,
  address: string,
): PlaceHolder[] {
  const live = [...running].filter(([id, other]) => id !== node.id && other.address === address);
  const stopped = publishNodesIn(RED.nodes)
    .filter(([id, { broker }]) => id !== node.id && !running.has(id) && broker === config.broker)
    .map(([, other]) => ({ ...namingOf(other), places: null }));
  return [...live.map(([, { naming }]) => naming.holder), ...stopped];
}
