import type { Node, NodeAPI } from 'node-red';
import { toError } from '../../src/model/result';

/**
 * Runs `close` when the node stops. `isDeleted` is true only if it is gone from the flows for good, and
 * `isRemoved` also if it is disabled.
 */
export function onClose(
  RED: NodeAPI,
  node: Node,
  close: (isDeleted: boolean, isRemoved: boolean) => void | Promise<void>,
): void {
  node.on('close', (isRemoved: boolean, done: () => void) => {
    // No await comes before `close`: config nodes close in the same pass, without waiting for their users.
    const run = async (): Promise<void> =>
      close(isRemoved ? !isInFlows(RED, node) : hasLostItsSubflow(RED, node), isRemoved);
    run()
      .catch((thrown: unknown) => node.error(toError(thrown).message))
      .finally(done);
  });
}

/** Node-RED also calls a node removed when it, or its tab, is merely disabled. */
export function isInFlows(RED: NodeAPI, node: Pick<Node, 'id'>): boolean {
  const ids = idsInFlows(RED);
  // A node in a subflow has the id "<instance>-<its id in the subflow>", and either part may have hyphens.
  const isKnown = (id: string): boolean =>
    ids.has(id) ||
    [...id.matchAll(/-/g)].some(({ index }) => ids.has(id.slice(0, index)) && isKnown(id.slice(index + 1)));
  return isKnown(node.id);
}

/** The flows do not list the nodes in a packaged subflow, and its instance looks like any other wired node. */
export function mayBeInPackagedSubflow(RED: NodeAPI, { id }: Pick<Node, 'id'>): boolean {
  let isPossible = false;
  RED.nodes.eachNode((other) => {
    isPossible ||=
      'wires' in other && !other.type.startsWith('subflow:') && `-${id}`.includes(`-${other.id}-`);
  });
  return isPossible;
}

/** Node-RED does not tell the nodes in a subflow that their instance was deleted. Their ids begin with its id. */
function hasLostItsSubflow(RED: NodeAPI, { id }: Node): boolean {
  if (!id.includes('-')) return false;
  return ![...idsInFlows(RED)].some((other) => id === other || id.startsWith(`${other}-`));
}

function idsInFlows(RED: NodeAPI): Set<string> {
  const ids = new Set<string>();
  RED.nodes.eachNode(({ id }) => void ids.add(id));
  return ids;
}

/** Wraps a timer's or a listener's callback: what those throw would end the whole process. */
export function guarded<Args extends unknown[]>(
  node: Node,
  callback: (...args: Args) => void,
): (...args: Args) => void {
  return (...args) => {
    try {
      callback(...args);
    } catch (thrown) {
      node.error(toError(thrown).message);
    }
  };
}
