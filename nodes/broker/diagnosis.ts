import { type Cause, closesOn } from './causes';

export interface BrokerRequest {
  readonly kind: 'publish' | 'subscribe';
  readonly topic: string;
  /** The size of the whole packet, in bytes. */
  readonly size: number;
}

/** No broker's packet limit is lower than this. */
const LEAST_LIMIT = 500;
/** A topic's payloads vary a little in size, and each one that is too large would cost a connection. */
const SIZE_MARGIN = 0.8;

/**
 * Finds out why a broker closes the connection, which is how MQTT 3.1.1 refuses things. After a close that left
 * requests unanswered, the next connection sends one message at a time, so that a second close shows the culprit.
 */
export class Diagnosis {
  /** Whether messages are to be sent one at a time. */
  isSearching = false;
  maySubscribe = true;
  /** A fault that was found and cannot be avoided. */
  fault: Cause | null = null;
  /** The size, by topic, of packets that were too large. */
  private readonly oversized = new Map<string, number>();

  isTooLarge({ topic, size }: BrokerRequest): boolean {
    for (const [other, limit] of this.oversized)
      if (size >= (other === topic ? limit * SIZE_MARGIN : limit)) return true;
    return false;
  }

  /** Takes the oldest request that the broker left unanswered. Tells whether the next connection may do better. */
  onClosed(culprit: BrokerRequest, largestDelivered: number): boolean {
    if (!this.isSearching) return (this.isSearching = true);
    this.fault = null;
    if (culprit.kind === 'subscribe') this.maySubscribe = false;
    else if (culprit.size > Math.max(largestDelivered, LEAST_LIMIT))
      this.oversized.set(culprit.topic, culprit.size);
    else this.fault = closesOn(culprit.topic);
    return this.fault === null;
  }

  /** Everything has been answered on one connection. */
  onSettled(): void {
    this.isSearching = false;
    this.fault = null;
  }
}
