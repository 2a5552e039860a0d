import type { Summary } from '../../src/model/report';

/**
 * An average node that sends only on change is silent while the weather is steady. It is silent too once it
 * has been deleted or has lost its window. Asking it is how a publish node tells the two apart.
 */
interface Witness {
  /** Settles once it has its windows back. */
  readonly ready: Promise<void>;
  /** Whether this is the last Summary that it sent, and is still current. */
  standsBy(summary: Summary, now: number): boolean;
}

const witnesses = new Set<Witness>();

/** Gives the function that takes it out again. */
export function addWitness(witness: Witness): () => void {
  witnesses.add(witness);
  return () => witnesses.delete(witness);
}

export async function witnessesReady(): Promise<void> {
  await Promise.all([...witnesses].map(({ ready }) => ready));
}

export function isVouchedFor(summary: Summary, now: number): boolean {
  return [...witnesses].some((witness) => witness.standsBy(summary, now));
}
