import type { Node, NodeAPI } from 'node-red';
import { toError } from '../../src/model/result';
import { hasLostItsSubflow, isInFlows } from './presence';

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
