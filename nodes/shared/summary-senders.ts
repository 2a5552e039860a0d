import type { Summary } from '../../src/model/report';

/**
 * An average node that sends only on change is silent while the weather is steady. It is silent too once it
 * has been deleted or has lost its window. Asking it is how a publish node tells the two apart.
 */
interface SummarySender {
  /** Settles once it has its windows back. */
  readonly ready: Promise<void>;
  /** Whether this is the last Summary that it sent, and is still current. */
  isCurrent(summary: Summary, now: number): boolean;
}

const senders = new Set<SummarySender>();

/** Returns a function that removes it again. */
export function addSummarySender(sender: SummarySender): () => void {
  senders.add(sender);
  return () => senders.delete(sender);
}

export async function summarySendersReady(): Promise<void> {
  await Promise.all([...senders].map(({ ready }) => ready));
}

export function isStillCurrent(summary: Summary, now: number): boolean {
  return [...senders].some((sender) => sender.isCurrent(summary, now));
}
