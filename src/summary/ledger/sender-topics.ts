import { evictOldest } from '../../model/bounded-maps';

export interface StoredSenderTopics {
  owner: string | null;
  /** Each topic with the time of its last sample, oldest first. */
  seen: [topic: string, time: number][];
}

const MOST_TOPICS = 50;

/**
 * The message topics that feed one source. Topics that take turns are different senders. A topic that is seen
 * only once, such as a request's id, or that has replaced another, is not.
 */
export class SenderTopics {
  /** The topic that keeps the source when another is split off. */
  private owner: string | null = null;
  private seen = new Map<string, number>();

  /** Notes a sample. If its topic proves to be another sender, this returns the time of that topic's previous sample. */
  note(topic: string, time: number): number | null {
    const { seen, owner } = this;
    const before = seen.get(topic);
    const isTakingTurns = before !== undefined && owner !== null && this.cameAfter(owner, topic);
    seen.delete(topic);
    if (isTakingTurns) return before;
    if (before !== undefined) this.owner = topic;
    seen.set(topic, time);
    evictOldest(seen, MOST_TOPICS);
    return null;
  }

  save(): StoredSenderTopics {
    return { owner: this.owner, seen: [...this.seen] };
  }

  restore({ owner, seen }: StoredSenderTopics): void {
    this.owner = owner;
    this.seen = new Map(seen);
  }

  private cameAfter(topic: string, other: string): boolean {
    const order = [...this.seen.keys()];
    return order.indexOf(topic) > order.indexOf(other);
  }
}
