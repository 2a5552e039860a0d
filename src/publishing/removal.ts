import type { Batch, Publication } from './retained';

const BATCH_SIZE = 100;

/** Clears a list of retained topics, a batch at a time. */
export class Removal {
  /** The topics whose clearing the broker has not acknowledged. */
  private readonly left: Set<string>;
  private unsent: string[];

  constructor(
    topics: readonly string[],
    private readonly onDone: () => void,
  ) {
    this.left = new Set(topics);
    this.unsent = [...topics];
  }

  /** For a new connection. */
  restart(): void {
    this.unsent = [...this.left];
  }

  next(): Batch | null {
    const topics = this.unsent.splice(0, BATCH_SIZE);
    if (topics.length === 0) return null;
    const clear = (topic: string): Publication => ({
      topic,
      payload: '',
      onDelivered: () => this.onCleared(topic),
    });
    return new Map(topics.map((topic) => [topic, clear(topic)]));
  }

  private onCleared(topic: string): void {
    if (this.left.delete(topic) && this.left.size === 0) this.onDone();
  }
}
