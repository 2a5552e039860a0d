import { setTimeout as sleep } from 'node:timers/promises';
import type { IClientOptions, IConnackPacket, MqttClient } from 'mqtt';
import type { Node } from 'node-red';
import { MINUTE, SECOND } from '../../src/model/time';
import { Removal } from '../../src/publishing/removal';
import type { Publication } from '../../src/publishing/retained';
import { guarded } from '../shared/lifecycle';
import { WarningLog } from '../shared/warning-log';
import { type Cause, LOST, NO_ANSWER, offlineWarning } from './causes';
import { Delivery } from './delivery';
import { Diagnosis } from './diagnosis';
import type { ConnectionState, Feed } from './feed';
import { BrokerClient } from './client';
import { Reconnector } from './reconnector';

interface Settings {
  /** Names this broker node in this Node-RED, whatever its settings. */
  readonly identity: string;
  readonly options: IClientOptions;
  /** The address, as the log may show it. */
  readonly label: string;
  readonly statusTopic: string;
}

/** Node-RED gives a node 15 seconds to close. */
const CLOSE_LIMIT = 10 * SECOND;
const STALL_LIMIT = 1.5 * SECOND;
/** A fault that lasts, or keeps coming back, is logged this seldom. */
const QUIET_TIME = 10 * MINUTE;

/** One connection to a broker, shared by the feeds that are attached to it. It begins with its first use. */
export class Connection {
  private readonly feeds = new Set<Feed>();
  private readonly removals = new Set<Removal>();
  private readonly warnings: WarningLog;
  private diagnosis = new Diagnosis();
  private reconnector: Reconnector | null = null;
  /** Null while there is no connection. */
  private delivery: Delivery | null = null;
  private cause: Cause | null = null;
  private isClosed = false;

  constructor(
    private readonly node: Node,
    readonly settings: Settings,
  ) {
    this.warnings = new WarningLog(node, QUIET_TIME);
  }

  get state(): ConnectionState {
    const cause = this.diagnosis.fault ?? this.cause;
    if (cause) return { kind: 'offline', cause: cause.text };
    if (!this.delivery) return { kind: 'connecting' };
    const { outbox, client } = this.delivery;
    for (const topic of outbox.refused.keys()) return { kind: 'refused', topic };
    if (outbox.isSlow) return { kind: 'slow' };
    for (const topic of client.withheld) return { kind: 'tooLarge', topic };
    return { kind: client.retains ? 'connected' : 'notRetaining' };
  }

  attach(feed: Feed): void {
    this.feeds.add(feed);
    this.open();
    if (this.delivery) this.startFeed(feed, this.delivery);
  }

  detach(feed: Feed): void {
    this.feeds.delete(feed);
  }

  isTaken(root: string, asker: Feed): boolean {
    return [...this.feeds].some((feed) => feed !== asker && feed.has(root));
  }

  /** Sends it ahead of everything else. Offline it is dropped, since feeds send everything on connecting. */
  sendUrgent(publication: Publication): void {
    this.delivery?.outbox.sendUrgent(publication);
  }

  /** Says that a feed has something new. */
  wake(): void {
    this.delivery?.wake();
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
    this.delivery?.release();
    while (!isDone() && this.reconnector && !this.cause) {
      await sleep(5);
      const now = performance.now();
      if (now - start > limit || now - Math.max(start, this.delivery?.answeredAt ?? start) > STALL_LIMIT)
        return;
    }
  }

  async close(isDeleted: boolean): Promise<void> {
    // Node-RED closes the publish nodes in the same pass, and some of them only after this node.
    await Promise.resolve();
    await this.waitFor(
      () => this.feeds.size + this.removals.size === 0 && this.delivery?.outbox.isIdle !== false,
    );
    this.feeds.clear();
    this.isClosed = true;
    let isAnnounced = false;
    const payload = isDeleted ? '' : 'offline';
    this.sendUrgent({ topic: this.settings.statusTopic, payload, onDelivered: () => (isAnnounced = true) });
    await this.waitFor(() => isAnnounced || !this.delivery, STALL_LIMIT);
    this.endDelivery();
    const { reconnector } = this;
    this.reconnector = null;
    await reconnector?.close(isAnnounced);
  }

  private open(): void {
    if (this.reconnector || this.isClosed) return;
    this.reconnector = new Reconnector(this.settings.options, this.settings.statusTopic, {
      onUp: guarded(this.node, (mqtt, limits) => this.onUp(mqtt, limits)),
      onDown: guarded(this.node, (cause) => this.onDown(cause)),
    });
  }

  private onUp(mqtt: MqttClient, limits: IConnackPacket['properties']): void {
    const { node, feeds, removals } = this;
    const client = new BrokerClient(mqtt, limits, this.diagnosis, {
      onLiveMessage: guarded(node, (topic, payload) => payload === 'online' && this.onBirth(topic)),
      onTooLarge: ({ topic, size }) =>
        this.warn(
          'size',
          `A message is too large for the broker. Raise its packet limit. Until it takes ${size} bytes, ${topic} stays empty.`,
        ),
    });
    this.cause = null;
    this.delivery = new Delivery(client, {
      node,
      feeds,
      removals,
      // This waits for the feeds, so that stale weather never looks available.
      onSynced: () => this.announce(),
      onSettled: () => this.onSettled(),
      onRefused: (topic, reason) =>
        this.warn(
          reason,
          `The broker refused a message. Allow the topic in its access list. This user may not write ${topic} (${reason}).`,
        ),
      onStateChange: () => this.showStatus(),
    });
    if (!client.retains)
      this.warn(
        'retain',
        'The broker keeps no retained messages. Turn them on there. Until then, subscribers wait for the next heartbeat.',
      );
    for (const removal of removals) removal.restart();
    for (const feed of feeds) this.startFeed(feed, this.delivery);
    this.wake();
    this.showStatus();
  }

  private onDown(reported: Cause): void {
    const client = this.delivery?.client;
    const [culprit] = reported === NO_ANSWER ? [] : (client?.unanswered ?? []);
    this.endDelivery();
    // After any other outage, the broker may have new limits.
    if (!client || !culprit) this.diagnosis = new Diagnosis();
    else if (this.diagnosis.onClosed(culprit, client.largestDelivered)) this.reconnector?.resetBackoff();
    const cause = this.diagnosis.fault ?? (client ? LOST : reported);
    const isNews = cause.text !== this.cause?.text;
    this.cause = cause;
    if (!isNews) return;
    this.warn(cause.text, offlineWarning(cause));
    this.showStatus();
  }

  private onSettled(): void {
    if (!this.diagnosis.isSearching) return;
    this.diagnosis.onSettled();
    this.showStatus();
  }

  private onBirth(topic: string): void {
    const feeds = [...this.feeds].filter(({ birthTopic }) => birthTopic === topic);
    for (const feed of feeds) feed.resend();
    if (feeds.length > 0 && this.delivery?.isSynced) this.announce();
  }

  private announce(): void {
    if (!this.isClosed) this.sendUrgent({ topic: this.settings.statusTopic, payload: 'online' });
  }

  private startFeed(feed: Feed, delivery: Delivery): void {
    // The broker may refuse this. A consumer that starts then reads the retained topics instead.
    if (feed.birthTopic) void delivery.client.subscribe(feed.birthTopic);
    feed.onConnected();
    delivery.wake();
  }

  private endDelivery(): void {
    this.delivery?.close();
    this.delivery = null;
  }

  private showStatus(): void {
    for (const feed of this.feeds) feed.showStatus();
  }

  private warn(kind: string, sentence: string): void {
    this.warnings.warn(`${sentence} The broker is ${this.settings.label}.`, kind);
  }
}
