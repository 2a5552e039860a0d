import type { Node } from 'node-red';
import { toError } from '../../src/model/result';
import { SECOND } from '../../src/model/time';
import type { Removal } from '../../src/publishing/removal';
import type { Batch, Publication } from '../../src/publishing/retained';
import { guarded } from '../shared/lifecycle';
import type { Feed } from './feed';
import { Outbox } from './outbox';
import type { BrokerClient } from './client';

interface DeliveryHost {
  readonly node: Node;
  readonly feeds: Set<Feed>;
  readonly removals: ReadonlySet<Removal>;
  /** The feeds have read what they wanted to, and have marked their stale places. */
  onSynced(): void;
  /** Everything has been sent and answered. */
  onSettled(): void;
  onRefused(topic: string, reason: string): void;
  onStateChange(): void;
}

/** The weather code is sent at once. The other topics wait this many milliseconds, so that they do not delay it. */
const RELEASE_DELAY = 3;
/** In a burst of messages, the other topics are worked out only this often, so that the codes do not wait behind them. */
const RELEASE_INTERVAL = 100;
const RETRY_INTERVAL = 10 * SECOND;

/** Takes the feeds' reads and messages to one client, in turn and as fast as the broker answers. */
export class Delivery {
  readonly outbox: Outbox;
  isSynced = false;
  /** When the broker last answered, by the monotonic clock. */
  answeredAt = performance.now();
  private isReading = false;
  private isClosed = false;
  private releasedAt = -Infinity;
  private releaseTimer: NodeJS.Timeout | undefined;
  private readonly retryTimer: NodeJS.Timeout;

  constructor(
    readonly client: BrokerClient,
    private readonly host: DeliveryHost,
  ) {
    this.outbox = new Outbox({
      get window() {
        return client.window;
      },
      publish: (publication, onAnswer) => this.publish(publication, onAnswer),
      pull: () => this.pull(),
      onSlowChange: () => host.onStateChange(),
    });
    this.retryTimer = setInterval(
      guarded(host.node, () => this.outbox.retry()),
      RETRY_INTERVAL,
    );
  }

  /** Says that a feed has something new. */
  wake(): void {
    const delay = Math.max(RELEASE_DELAY, this.releasedAt + RELEASE_INTERVAL - performance.now());
    this.releaseTimer ??= setTimeout(
      guarded(this.host.node, () => this.release()),
      delay,
    );
  }

  release(): void {
    clearTimeout(this.releaseTimer);
    this.releaseTimer = undefined;
    this.releasedAt = performance.now();
    for (const feed of this.host.feeds) feed.release();
    this.outbox.fill();
  }

  close(): void {
    this.isClosed = true;
    clearTimeout(this.releaseTimer);
    clearInterval(this.retryTimer);
    this.outbox.close();
  }

  private publish(publication: Publication, onAnswer: (isRefused: boolean) => void): void {
    const { outbox, host, client } = this;
    const problemCount = (): number => outbox.refused.size + client.withheld.size;
    const onAnswered = (refusal: string | null): void => {
      if (this.isClosed) return;
      const before = problemCount();
      this.answeredAt = performance.now();
      if (refusal !== null) host.onRefused(publication.topic, refusal);
      onAnswer(refusal !== null);
      if (problemCount() !== before) host.onStateChange();
      if (this.isSynced && !this.isReading && !this.releaseTimer && outbox.isIdle) host.onSettled();
    };
    const before = problemCount();
    client.publish(publication, guarded(host.node, onAnswered));
    if (problemCount() !== before) host.onStateChange();
  }

  /** Removals go first, so that no read finds their topics. The feeds take turns, so that none has to wait long. */
  private pull(): Batch | null {
    const { feeds, removals } = this.host;
    for (const removal of removals) {
      const batch = removal.next();
      if (batch) return batch;
    }
    if (!this.isReading) this.startRead();
    for (const feed of feeds) {
      const batch = feed.next();
      if (!batch) continue;
      feeds.delete(feed);
      feeds.add(feed);
      return batch;
    }
    return null;
  }

  private startRead(): void {
    for (const feed of this.host.feeds) {
      const read = feed.nextRead();
      if (!read) continue;
      this.isReading = true;
      this.client
        .read(read.filters)
        .then((found) => {
          this.isReading = false;
          if (this.isClosed) return;
          this.answeredAt = performance.now();
          if (this.host.feeds.has(feed)) read.onResult(found, Date.now());
          this.release();
        })
        .catch((thrown: unknown) => this.host.node.error(toError(thrown).message));
      return;
    }
    if (this.isSynced) return;
    this.isSynced = true;
    this.host.onSynced();
  }
}
