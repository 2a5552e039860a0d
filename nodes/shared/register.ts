import type { Node, NodeAPI, NodeDef, NodeMessage } from 'node-red';
import { toError } from '../../src/model/result';
import { Ignored } from '../../src/providers/tools/senders';
import { type ConfigOf, readConfig, type Settings } from './settings';
import { Status } from './status';

export type Message = NodeMessage & Record<string, unknown>;

export type Send = (message: Message) => void;

/** Throws or rejects for a message that it cannot take, and leaves that message as it came. */
export type InputHandler = (message: Message, send: Send) => void | Promise<void>;

export interface NodeParts<Config> {
  readonly RED: NodeAPI;
  readonly node: Node;
  readonly config: Config;
  readonly status: Status;
}

/**
 * Registers a node with one input. It reads the settings, calls `done` once for each message, and turns
 * whatever is thrown into a red status and an error that a Catch node gets.
 */
export function registerNode<Of extends Settings>(
  RED: NodeAPI,
  type: string,
  settings: Of,
  start: (parts: NodeParts<ConfigOf<Of>>) => InputHandler,
): void {
  RED.nodes.registerType(type, function (this: Node, saved: NodeDef) {
    RED.nodes.createNode(this, saved);
    const status = new Status(this);
    const handle = startOrRefuse(this, status, () =>
      start({ RED, node: this, config: readConfig(settings, saved), status }),
    );
    this.on('input', (message, send, done) => {
      try {
        const pending = handle(message as Message, send);
        if (pending) {
          pending.then(
            () => done(),
            (thrown: unknown) => done(outcomeOf(status, thrown)),
          );
          return;
        }
      } catch (thrown) {
        done(outcomeOf(status, thrown));
        return;
      }
      done();
    });
  });
}

/** A node that cannot start says why, and refuses each message for the same reason. */
function startOrRefuse(node: Node, status: Status, start: () => InputHandler): InputHandler {
  try {
    return start();
  } catch (thrown) {
    const error = shown(status, thrown);
    node.error(error.message);
    return () => {
      throw error;
    };
  }
}

/** What `done` is to be told. A message that is merely not for us is no error. */
function outcomeOf(status: Status, thrown: unknown): Error | undefined {
  if (thrown instanceof Ignored) return undefined;
  const error = shown(status, thrown);
  // The debug sidebar shows 30 characters of an Error, and 80 of a text. Only a bug, such as a TypeError, needs its stack.
  return error.name === 'Error' ? (error.message as unknown as Error) : error;
}

function shown(status: Status, thrown: unknown): Error {
  const error = toError(thrown);
  status.fail(error);
  return error;
}
