import type { NodeAPI, NodeStatus } from 'node-red';
import { hasWeather } from '../../src/model/has-weather';
import type { Report } from '../../src/model/report';
import { toError } from '../../src/model/result';
import { MINUTE, SECOND } from '../../src/model/time';
import { Publisher } from '../../src/publishing/publisher';
import type { Batch, Publication } from '../../src/publishing/retained';
import { FORMAT, type Saved, topicsToClear } from '../../src/publishing/saved';
import { placeName } from '../../src/targets/mqtt/names';
import { birthTopicOf, type TopicSettings, warningOf } from '../../src/targets/mqtt/topics';
import type { Connection, Feed } from '../broker/connection';
import { guarded } from '../shared/lifecycle';
import { isInFlows } from '../shared/presence';
import type { NodeParts } from '../shared/register';
import { Store } from '../shared/storage/store';
import { isStillCurrent, summarySendersReady } from '../shared/summary-senders';
import { type PublishConfig, titleOf } from './config';
import { statusOf } from './status';

/** A deploy waits this long for unsent changes. The node sends the rest when it starts again. */
const FLUSH_LIMIT = SECOND;
/** The status and warnings wait this many milliseconds, so that they do not delay the code. */
const STATUS_DELAY = 5;

/** Joins a publisher to the clock, the connection, the node's file and its status. */
export class PublishController implements Feed {
  readonly store: Store<Saved>;
  readonly birthTopic: string | null;
  private readonly settings: TopicSettings;
  private readonly publisher: Publisher;
  private readonly timers: NodeJS.Timeout[] = [];
  private readonly warned = new Set<'target' | 'clash'>();
  private statusTimer: NodeJS.Timeout | undefined;
  private readonly status = (): NodeStatus => statusOf(this.connection.state, this.publisher.reports);

  constructor(
    private readonly parts: NodeParts<PublishConfig>,
    private readonly connection: Connection,
  ) {
    const { node, config } = parts;
    this.settings = { ...config, connectionTopic: connection.settings.statusTopic };
    this.birthTopic = birthTopicOf(this.settings);
    this.publisher = new Publisher(
      { ...config, ...this.settings, titleOf: (place) => titleOf(place, config) },
      {
        isCurrent: isStillCurrent,
        isTaken: (root) => connection.isTaken(root, this),
        onClash: (root) =>
          this.warnOnce('clash', `Another node publishes to ${root} too. Give each its own location.`),
        onChange: (isVital) => this.store.changed(isVital ? 'urgent' : 'ordinary'),
      },
    );
    this.store = new Store(parts, {
      format: FORMAT,
      save: () => this.save(),
      restore: (saved) => this.restore(saved),
      outlivesNode: true,
    });
    void this.store.ready.then(guarded(node, () => this.start()));
  }

  take(name: string, report: Report, now: number): void {
    this.send(this.publisher.take(name, report, now));
    this.statusTimer ??= setTimeout(
      guarded(this.parts.node, () => this.reportOn(name)),
      STATUS_DELAY,
    );
  }

  remove(name: string): void {
    this.publisher.remove(name);
    this.connection.wake();
    this.showStatus();
  }

  has(root: string): boolean {
    return this.publisher.has(root);
  }

  release(): void {
    this.publisher.release();
  }

  next(): Batch | null {
    try {
      return this.publisher.next(Date.now());
    } catch (thrown) {
      this.parts.node.error(toError(thrown).message);
      return new Map();
    }
  }

  resend(options?: { isHeartbeat: boolean }): void {
    this.send(this.publisher.resend(Date.now(), options));
    this.parts.status.refresh(this.status);
  }

  showStatus(): void {
    this.parts.status.show(this.status);
  }

  async stop(isDeleted: boolean, isRemoved: boolean): Promise<void> {
    await this.store.ready;
    const { connection, publisher } = this;
    const { RED, node, config } = this.parts;
    this.timers.forEach(clearInterval);
    clearTimeout(this.statusTimer);
    const isLeaving = isDeleted || hasOtherBroker(RED, node.id, config.broker);
    if (!isLeaving) await connection.waitFor(() => !publisher.hasChanges, FLUSH_LIMIT);
    if (!isLeaving && isRemoved) this.send(publisher.goOffline());
    connection.detach(this);
    const closed = this.store.close(isDeleted);
    if (isLeaving) {
      let isCleared = false;
      // A deleted node's file stays until its topics are gone, so that a later run can finish the work.
      void connection.remove(topicsToClear(publisher.save())).then(() => {
        isCleared = true;
        return isInFlows(RED, node) ? undefined : this.store.remove();
      });
      await connection.waitFor(() => isCleared);
    }
    await closed;
  }

  private async restore({ places }: Saved): Promise<void> {
    const { perTopic, location } = this.parts.config;
    // An average node can say that an old Summary still holds, once it has its own state back.
    await summarySendersReady();
    this.publisher.restore(places, Date.now());
    for (const { name } of places) if (!perTopic && name !== placeName(location)) this.publisher.remove(name);
  }

  private start(): void {
    const { node, config } = this.parts;
    const every = (interval: number, work: () => void): void =>
      void this.timers.push(setInterval(guarded(node, work), Math.max(interval, SECOND)));
    // The clock is read each second, because a Pi's clock jumps and a long timer runs late after a suspend.
    every(SECOND, () => this.look());
    if (config.heartbeatMinutes > 0)
      every(config.heartbeatMinutes * MINUTE, () => this.resend({ isHeartbeat: true }));
    this.connection.attach(this);
    this.showStatus();
  }

  private look(): void {
    const now = Date.now();
    if (now < this.publisher.nextLook) return;
    this.send(this.publisher.look(now));
    this.parts.status.refresh(this.status);
  }

  private send(urgent: readonly Publication[]): void {
    for (const publication of urgent) this.connection.sendUrgent(publication);
    if (this.publisher.hasChanges) this.connection.wake();
  }

  private save(): Saved | null {
    const places = this.publisher.save();
    return places.length > 0 ? { broker: this.connection.settings.identity, places } : null;
  }

  private reportOn(name: string): void {
    const held = this.publisher.reportOf(name);
    this.statusTimer = undefined;
    const isWorthChecking = !this.warned.has('target') && held && hasWeather(held);
    const warning = isWorthChecking && warningOf(held, this.settings, Date.now());
    if (warning) this.warnOnce('target', warning);
    this.showStatus();
  }

  private warnOnce(kind: 'target' | 'clash', sentence: string): void {
    if (!this.warned.has(kind)) this.parts.node.warn(sentence);
    this.warned.add(kind);
  }
}

/** Whether the flows that are being deployed give this node another broker node. */
function hasOtherBroker(RED: NodeAPI, id: string, broker: string): boolean {
  let next: unknown = broker;
  RED.nodes.eachNode((node) => {
    if (node.id === id) next = Reflect.get(node, 'broker');
  });
  // A name such as ${BROKER} stands for an environment variable, whose value is not known here.
  return next !== broker && !String(next).startsWith('$');
}
