import type { Node } from 'node-red';
import type { Summary } from '../../src/model/report';
import type { RuleAnswer } from '../../src/rules/answer';

export interface RuleAnswerOfTopic {
  readonly topic: string | null;
  readonly answer: RuleAnswer;
  /** The reason with the values of now. The answer has those from when it was sent. */
  readonly currentReason: () => string;
}

/**
 * A node that sends only on change is silent while the weather is steady. It is silent too once it has been
 * deleted or has lost what it held. Asking it is how the nodes after it tell the two apart.
 */
export interface Sender {
  readonly node: Node;
  /** The name that its rule or its window is published under. */
  readonly name: string;
  /** Settles once it has its state back. */
  readonly ready: Promise<void>;
  /** Whether this is the last Summary that it sent, and is still current. */
  isCurrent?(summary: Summary, now: number): boolean;
  /** A rule's last answer for each of its places. */
  readonly answers?: () => RuleAnswerOfTopic[];
}

const running = new Map<string, Sender>();

/** The senders that are running, by the ids of their nodes. */
export const senders: ReadonlyMap<string, Sender> = running;

/** It is removed again when its node stops. */
export function addSender(sender: Sender): void {
  const { node } = sender;
  running.set(node.id, sender);
  node.on('close', () => void running.delete(node.id));
}

export async function sendersReady(): Promise<void> {
  await Promise.all([...running.values()].map(({ ready }) => ready));
}

export function isStillCurrent(summary: Summary, now: number): boolean {
  return [...running.values()].some((sender) => sender.isCurrent?.(summary, now));
}
