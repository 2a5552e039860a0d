import type { Batch } from './retained';

const BATCH_SIZE = 100;

/** Clears a list of retained topics, a batch at a time. */
export class Removal {
  private taken = 0;

  constructor(
    private readonly topics: readonly string[],
    private readonly onDone: () => void,
  ) {}

  /** Starts over, since a new connection cannot tell what the last one delivered. */
  restart(): void {
    this.taken = 0;
  }

  next(): Batch | null {
    const topics = this.topics.slice(this.taken, this.taken + BATCH_SIZE);
    this.taken += topics.length;
    if (topics.length === 0) return null;
    const batch: Batch = new Map(topics.map((topic) => [topic, { topic, payload: '' }]));
    const last = this.topics.at(-1)!;
    // The broker answers in order, so the last answer stands for all.
    if (batch.has(last)) batch.set(last, { topic: last, payload: '', onDelivered: this.onDone });
    return batch;
  }
}
