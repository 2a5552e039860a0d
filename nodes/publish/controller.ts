import type { NodeAPI, NodeStatus } from 'node-red';
import { hasWeather } from '../../src/model/has-weather';
import type { Report } from '../../src/model/report';
import { toError } from '../../src/model/result';
import { MINUTE, SECOND } from '../../src/model/time';
import { Publisher } from '../../src/publishing/publisher';
import type { Batch, Publication } from '../../src/publishing/retained';
import { decode, EXTENSION, type Saved } from '../../src/publishing/saved';
import { placeName } from '../../src/targets/mqtt/names';
import { birthTopicOf, type TopicSettings, warningOf } from '../../src/targets/mqtt/topics';
import type { Connection, Feed } from '../broker/connection';
import { guarded } from '../shared/lifecycle';
import type { NodeParts } from '../shared/register';
import { StateFile, statePath, Trouble } from '../shared/state-file';
import { isStillCurrent, summarySendersReady } from '../shared/summary-senders';
import { type PublishConfig, titleOf } from './config';
import { Keeper } from './keeper';
import { retire } from './leftovers';
import { statusOf } from './status';

/** What stopped nodes held, by id. It carries them over a deploy, whatever the state of the disk. */
export type Handovers = Map<string, Saved>;

/** A deploy waits this long for unsent changes. The node sends the rest when it starts again. */
const FLUSH_LIMIT = SECOND;
/** The status and warnings wait this many milliseconds, so that they do not delay the code. */
const STATUS_DELAY = 5;

/** Joins a publisher to the clock, the connection, the node's file and its status. */
export class PublishController implements Feed {
  /** Null once the node has what it held before. */
  restoring: Promise<void> | null = null;
  readonly birthTopic: string | null;
  private readonly settings: TopicSettings;
  private readonly publisher: Publisher;
  private readonly path: string | null;
  private readonly keeper: Keeper | null;
  private readonly timers: NodeJS.Timeout[] = [];
  private readonly warned = new Set<'target' | 'clash'>();
  private statusTimer: NodeJS.Timeout | undefined;
  private readonly status = (): NodeStatus => statusOf(this.connection.state, this.publisher.reports);

  constructor(
    private readonly parts: NodeParts<PublishConfig>,
    private readonly connection: Connection,
    private readonly handovers: Handovers,
  ) {
    const { RED, node, config } = parts;
    const onError = (thrown: unknown): void => node.error(toError(thrown).message);
    this.settings = { ...config, connectionTopic: connection.settings.statusTopic };
    this.birthTopic = birthTopicOf(this.settings);
    this.publisher = new Publisher(
      { ...config, ...this.settings, titleOf: (place) => titleOf(place, config) },
      {
        isCurrent: isStillCurrent,
        isTaken: (root) => connection.isTaken(root, this),
        onClash: (root) =>
          this.warnOnce('clash', `Another node publishes to ${root} too. Give each its own location.`),
        onChange: (isVital) => this.keeper?.onChange(isVital),
      },
    );
    this.path = statePath(RED, node, EXTENSION);
    const file =
      this.path === null ? null : new StateFile(this.path, new Trouble((sentence) => node.warn(sentence)));
    this.keeper = file && new Keeper(file, () => this.save(), onError);
    const handover = handovers.get(node.id);
    handovers.delete(node.id);
    if (handover || !file) this.start(handover ?? null);
    else this.restoring = readWhenReady(file).then(guarded(node, (saved) => this.start(saved)));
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
    if (this.restoring) await this.restoring;
    const { connection, publisher } = this;
    const { RED, node, config } = this.parts;
    this.timers.forEach(clearInterval);
    clearTimeout(this.statusTimer);
    const isLeaving = isDeleted || hasOtherBroker(RED, node.id, config.broker);
    if (!isLeaving) await connection.waitFor(() => !publisher.hasChanges, FLUSH_LIMIT);
    if (!isLeaving && isRemoved) this.send(publisher.goOffline());
    connection.detach(this);
    const saved = this.save();
    if (!isDeleted) this.handovers.set(node.id, saved);
    const written = this.keeper?.close();
    if (isLeaving) {
      let isRetired = false;
      const leaver = { id: node.id, path: this.path, saved, written };
      void retire(RED, connection, leaver).then(() => (isRetired = true));
      await connection.waitFor(() => isRetired);
    }
    await written;
  }

  private start(saved: Saved | null): void {
    const { publisher } = this;
    const { node, config } = this.parts;
    this.restoring = null;
    publisher.restore(saved?.places ?? [], Date.now());
    for (const { name } of saved?.places ?? [])
      if (!config.perTopic && name !== placeName(config.location)) publisher.remove(name);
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

  private save(): Saved {
    return { broker: this.connection.settings.identity, places: this.publisher.save() };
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

/** Waits for the average nodes too, since they can say that an old saved Summary still holds. */
async function readWhenReady(file: StateFile): Promise<Saved | null> {
  const saved = await file.read(decode);
  await summarySendersReady();
  return saved;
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
