import { setTimeout as sleep } from 'node:timers/promises';
import type { IClientOptions, MqttClient } from 'mqtt';
import type { Node } from 'node-red';
import { SECOND } from '../../src/model/time';
import { Removal } from '../../src/publishing/removal';
import type { Batch, Publication } from '../../src/publishing/retained';
import { guarded } from '../shared/lifecycle';
import type { Cause } from './causes';
import { Link } from './link';
import { Outbox } from './outbox';

/** A node that has retained values to publish. It holds them itself, and is asked when there is room. */
export interface Feed {
  /** A topic on which `online` means that a consumer has started, and wants everything again. */
  readonly birthTopic: string | null;
  /** Whether it publishes the place whose topics begin with `root`. */
  has(root: string): boolean;
  /** What has changed until now may be given out by `next`. */
  release(): void;
  next(): Batch | null;
  /** Sends everything again, since the broker or a consumer may have lost it. */
  resend(): void;
  showStatus(): void;
}

export type State = 'connecting' | 'connected' | 'slow' | Cause;

interface Settings {
  /** Names this broker node in this Node-RED, whatever its settings. */
  readonly identity: string;
  readonly options: IClientOptions;
  /** The address, as the log may show it. */
  readonly label: string;
  readonly statusTopic: string;
}

/** Lets a code reach its subscribers before the other topics are worked out. */
const RELEASE_DELAY = 3;
/** Makes a burst of messages count as one, so that their codes do not wait behind the other topics. */
const RELEASE_INTERVAL = 100;
/** Node-RED gives a node 15 seconds to close. */
const CLOSE_LIMIT = 10 * SECOND;
const STALL_LIMIT = 1.5 * SECOND;
/** A connection that keeps coming and going is logged this seldom. */
const QUIET_TIME = 600 * SECOND;

/** One connection to a broker, shared by the feeds that are attached to it. It begins with its first use. */
export class Connection {
  private readonly feeds = new Set<Feed>();
  private readonly removals = new Set<Removal>();
  private readonly warnedAt = new Map<string, number>();
  private link: Link | null = null;
  private live: { client: MqttClient; outbox: Outbox } | null = null;
  private cause: Cause | null = null;
  private releaseTimer: NodeJS.Timeout | undefined;
  private releasedAt = -Infinity;
  private answers = 0;
  private isClosed = false;

  constructor(
    private readonly node: Node,
    readonly settings: Settings,
  ) {}

  get state(): State {
    if (!this.live) return this.cause ?? 'connecting';
    return this.live.outbox.isSlow ? 'slow' : 'connected';
  }

  attach(feed: Feed): void {
    this.feeds.add(feed);
    this.open();
    if (this.live) this.startFeed(feed, this.live.client);
  }

  detach(feed: Feed): void {
    this.feeds.delete(feed);
  }

  isTaken(root: string, asker: Feed): boolean {
    return [...this.feeds].some((feed) => feed !== asker && feed.has(root));
  }

  /** Sends it ahead of everything else. Offline it is dropped: feeds are asked to resend on connecting. */
  sendUrgent(publication: Publication): void {
    this.live?.outbox.sendUrgent(publication);
  }

  /** Says that a feed has something new. */
  wake(): void {
    if (!this.live || this.releaseTimer) return;
    const delay = Math.max(RELEASE_DELAY, this.releasedAt + RELEASE_INTERVAL - performance.now());
    this.releaseTimer = setTimeout(
      guarded(this.node, () => this.release()),
      delay,
    );
  }

  /** Clears retained topics that no feed looks after any more, now or when the broker is back. */
  async remove(topics: readonly string[]): Promise<void> {
    if (topics.length === 0) return;
    await new Promise<void>((resolve) => {
      const removal = new Removal(topics, () => resolve(void this.removals.delete(removal)));
      this.removals.add(removal);
      this.open();
      this.wake();
    });
    // Another node may publish the same place.
    for (const feed of this.feeds) feed.resend();
  }

  /** Waits until `isDone`, but not on a broker that is away or has stopped answering. */
  async waitFor(isDone: () => boolean, limit = CLOSE_LIMIT): Promise<void> {
    const start = performance.now();
    let [answers, answeredAt] = [this.answers, start];
    this.release();
    while (!isDone() && this.link && typeof this.state === 'string') {
      await sleep(5);
      const now = performance.now();
      if (answers !== this.answers) [answers, answeredAt] = [this.answers, now];
      if (now - start > limit || now - answeredAt > STALL_LIMIT) return;
    }
  }

  async close(isDeleted: boolean): Promise<void> {
    // Node-RED closes the publish nodes in the same pass, and some of them only after this node.
    await Promise.resolve();
    await this.waitFor(
      () => this.feeds.size === 0 && this.removals.size === 0 && this.live?.outbox.isIdle !== false,
    );
    this.feeds.clear();
    let isAnnounced = false;
    const payload = isDeleted ? '' : 'offline';
    this.sendUrgent({ topic: this.settings.statusTopic, payload, onDelivered: () => (isAnnounced = true) });
    await this.waitFor(() => isAnnounced || !this.live, STALL_LIMIT);
    this.isClosed = true;
    this.dropOutbox();
    const { link } = this;
    this.link = null;
    await link?.close(isAnnounced);
  }

  private open(): void {
    if (this.link || this.isClosed) return;
    const will = { topic: this.settings.statusTopic, payload: 'offline', qos: 1, retain: true } as const;
    this.link = new Link(
      { ...this.settings.options, will },
      {
        onUp: guarded(this.node, (client, window) => this.onUp(client, window)),
        onDown: guarded(this.node, (cause) => this.onDown(cause)),
      },
    );
  }

  private onUp(client: MqttClient, window: number): void {
    const outbox: Outbox = new Outbox({
      window,
      publish: ({ topic, payload }, onAnswer) =>
        client.publish(topic, payload, { qos: 1, retain: true }, (error) => {
          if (this.live?.outbox !== outbox) return;
          this.answers++;
          if (error)
            this.warn(error.message, `refused ${topic} (${error.message}). Check this user's rights.`);
          guarded(this.node, onAnswer)();
        }),
      pull: () => this.pull(),
      onSlowChange: () => this.showStatus(),
    });
    this.live = { client, outbox };
    client.on('message', (topic, payload, { retain }) => {
      if (!retain && payload.toString() === 'online') guarded(this.node, () => this.onBirth(topic))();
    });
    for (const removal of this.removals) removal.restart();
    for (const feed of this.feeds) this.startFeed(feed, client);
    // This comes after the feeds have marked their stale places, so that old weather never looks available.
    this.sendUrgent({ topic: this.settings.statusTopic, payload: 'online' });
    this.wake();
    this.showStatus();
  }

  private onDown(cause: Cause): void {
    const isNews = cause.text !== this.cause?.text || this.live !== null;
    this.dropOutbox();
    this.cause = cause;
    if (!isNews) return;
    this.warn(cause.text, `is offline: ${cause.text}. ${cause.remedy} The newest values wait for it.`);
    this.showStatus();
  }

  private onBirth(topic: string): void {
    for (const feed of this.feeds) if (feed.birthTopic === topic) feed.resend();
    this.sendUrgent({ topic: this.settings.statusTopic, payload: 'online' });
  }

  private startFeed(feed: Feed, client: MqttClient): void {
    // The broker may refuse this. A consumer that starts then reads the retained topics instead.
    if (feed.birthTopic) client.subscribe(feed.birthTopic, () => {});
    feed.resend();
  }

  private release(): void {
    clearTimeout(this.releaseTimer);
    this.releaseTimer = undefined;
    this.releasedAt = performance.now();
    for (const feed of this.feeds) feed.release();
    this.live?.outbox.fill();
  }

  /** Removals go first. The feeds take turns, so that a busy one does not keep the others waiting. */
  private pull(): Batch | null {
    const [removal] = this.removals;
    if (removal) return removal.next();
    for (const feed of this.feeds) {
      const batch = feed.next();
      if (!batch) continue;
      this.feeds.delete(feed);
      this.feeds.add(feed);
      return batch;
    }
    return null;
  }

  private dropOutbox(): void {
    clearTimeout(this.releaseTimer);
    this.releaseTimer = undefined;
    this.live?.outbox.close();
    this.live = null;
  }

  private showStatus(): void {
    for (const feed of this.feeds) feed.showStatus();
  }

  private warn(kind: string, sentence: string): void {
    const now = performance.now();
    if (now - (this.warnedAt.get(kind) ?? -Infinity) < QUIET_TIME) return;
    this.warnedAt.set(kind, now);
    this.node.warn(`The broker ${this.settings.label} ${sentence}`);
  }
}
