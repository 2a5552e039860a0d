import type { NodeAPI, NodeStatus } from 'node-red';
import { explain } from '../../src/model/explain';
import { hasWeather } from '../../src/model/has-weather';
import type { Report } from '../../src/model/report';
import { toError } from '../../src/model/result';
import { MINUTE, SECOND } from '../../src/model/time';
import type { Groups } from '../../src/publishing/groups';
import { Publisher } from '../../src/publishing/publisher';
import type { Batch, Publication, Read } from '../../src/publishing/retained';
import { FORMAT, type Saved, topicsToClear } from '../../src/publishing/saved';
import { type GroupSubject, weatherSubject } from '../../src/publishing/subject';
import type { PublisherSettings } from '../../src/publishing/topic-group';
import { WeatherTopics } from '../../src/publishing/weather-topics';
import type { RuleAnswer } from '../../src/rules/answer';
import { birthTopicOf, warningOf } from '../../src/targets/mqtt/topics';
import type { Connection } from '../broker/connection';
import type { Feed } from '../broker/feed';
import { guarded } from '../shared/lifecycle';
import { isInFlows, mayExist, savedSettingsOf } from '../shared/presence';
import type { NodeParts } from '../shared/register';
import { isStillCurrent, sendersReady } from '../shared/senders';
import { Store } from '../shared/storage/store';
import { WarningLog } from '../shared/warning-log';
import { namingOf, type PublishConfig, titleOf } from './config';
import { GroupMemory } from './memory';
import { addNeighbour, neighboursOf, removeNeighbour } from './neighbours';
import { statusOf } from './status';
import { FlowSenders } from './flow-senders';

/** A deploy waits this long for unsent changes. The node sends the rest when it starts again. */
const FLUSH_LIMIT = SECOND;
/** What a crash leaves unsaved is read back from the broker. */
const PACE = { bytesPerDay: 5_000_000 };
/** The status and warnings wait this many milliseconds, so that they do not delay the code. */
const STATUS_DELAY = 5;

/** Joins a publisher to the clock, the connection, the node's file and its status. */
export class PublishController implements Feed {
  readonly store: Store<Saved>;
  readonly birthTopic: string | null;
  private readonly settings: PublisherSettings;
  private readonly publisher: Publisher;
  private readonly groups: Groups;
  private readonly memory: GroupMemory;
  private readonly started: Promise<void>;
  private readonly timers: NodeJS.Timeout[] = [];
  private readonly warnings: WarningLog;
  private statusTimer: NodeJS.Timeout | undefined;
  private readonly status = (): NodeStatus =>
    statusOf(this.connection.state, this.groups.all, this.parts.config);

  constructor(
    private readonly parts: NodeParts<PublishConfig>,
    private readonly connection: Connection,
  ) {
    const { RED, node, config } = parts;
    this.settings = {
      ...config,
      ...namingOf(config),
      nodeId: node.id,
      connectionTopic: connection.settings.statusTopic,
      titleOf: (place) => titleOf(place, config),
    };
    this.warnings = new WarningLog(node);
    this.birthTopic = birthTopicOf(this.settings);
    this.publisher = new Publisher(this.settings, {
      isCurrent: isStillCurrent,
      isInFlows: (id) => mayExist(RED, id),
      neighbours: () => neighboursOf(parts, connection.settings.label),
      isTaken: (root) => connection.isTaken(root, this),
      onClash: (root) => this.warnings.warn(clashWarning(root), 'clash'),
      onChange: (isUrgent) => this.store.changed(isUrgent ? 'urgent' : 'ordinary'),
    });
    this.groups = this.publisher.groups;
    this.memory = new GroupMemory(node);
    // The rule and average nodes can say that what was saved still holds, once they have their own state back.
    this.store = new Store(parts, {
      format: FORMAT,
      pace: PACE,
      save: () => this.save(),
      restore: (saved) => sendersReady().then(() => this.publisher.restore(saved, Date.now())),
      outlivesNode: true,
    });
    this.started = this.store.ready
      .then(() => addNeighbour(node.id, { address: connection.settings.label, naming: this.groups.naming }))
      .then(sendersReady)
      .then(guarded(node, () => this.start()));
  }

  takeWeather(subject: GroupSubject, report: Report, senderId: string | null, now: number): void {
    const from = senderId === null ? undefined : { id: senderId, senders: new FlowSenders(this.parts) };
    this.memory.checkRoom(this.publisher.find(subject), report);
    this.send(this.publisher.takeWeather(subject, report, now, from));
    this.memory.updateSize(this.publisher.find(subject));
    this.statusTimer ??= setTimeout(
      guarded(this.parts.node, () => this.afterWeather(subject)),
      STATUS_DELAY,
    );
  }

  takeRule(place: string, answer: RuleAnswer): void {
    this.send(this.publisher.takeRule(place, answer, new FlowSenders(this.parts), Date.now()));
    this.showStatus();
  }

  remove(subject: GroupSubject): void {
    this.publisher.remove(subject);
    this.memory.updateSizes(this.groups.all);
    this.connection.wake();
    this.showStatus();
  }

  removeUnusedEntities(place: string): string[] {
    const keys = this.publisher.removeUnusedEntities(place, Date.now());
    this.connection.wake();
    return keys;
  }

  /** The id that a place has, or would get now. */
  idOf(place: string): string | undefined {
    return this.groups.naming.named(weatherSubject(place)).placeId;
  }

  has(root: string): boolean {
    return this.groups.byRoot.get(root)?.isEmpty === false;
  }

  onConnected(): void {
    this.send(this.groups.connect(Date.now()));
  }

  nextRead(): Read | null {
    const read = this.groups.nextRead();
    const onResult: Read['onResult'] = (found, now) => {
      read?.onResult(found, now);
      this.review(now);
      this.send(this.groups.afterRead());
    };
    return read && { filters: read.filters, onResult };
  }

  release(): void {
    this.groups.release();
  }

  next(): Batch | null {
    try {
      return this.groups.next(Date.now());
    } catch (thrown) {
      this.parts.node.error(toError(thrown).message);
      return new Map();
    }
  }

  resend(options?: { isHeartbeat: boolean }): void {
    this.send(this.groups.resend(Date.now(), options));
  }

  showStatus(): void {
    this.parts.status.show(this.status);
  }

  async stop(isDeleted: boolean, isRemoved: boolean): Promise<void> {
    await this.started;
    const { connection, groups } = this;
    const { RED, node, config } = this.parts;
    removeNeighbour(node.id);
    this.timers.forEach(clearInterval);
    clearTimeout(this.statusTimer);
    const isLeaving = isDeleted || hasOtherBroker(RED, node.id, config.broker);
    if (!isLeaving) await connection.waitFor(() => !groups.hasChanges, FLUSH_LIMIT);
    // Its connection goes on, and nothing would mark its values as stale.
    if (!isLeaving && isRemoved) this.send(groups.all.flatMap((group) => group.goOffline()));
    connection.detach(this);
    const closed = this.store.close(isDeleted);
    if (isLeaving) {
      let isCleared = false;
      // A deleted node's file stays until its topics are gone, so that a later run can finish the work.
      void connection.remove(topicsToClear(this.publisher.save())).then(() => {
        isCleared = true;
        return isInFlows(RED, node) ? undefined : this.store.remove();
      });
      await connection.waitFor(() => isCleared);
    }
    await closed;
  }

  private start(): void {
    const { node, config } = this.parts;
    const every = (interval: number, work: () => void): void =>
      void this.timers.push(setInterval(guarded(node, work), Math.max(interval, SECOND)));
    // The clock is read each second, because a Pi's clock jumps and a long timer runs late after a suspend.
    every(SECOND, () => this.review(Date.now()));
    if (config.heartbeatMinutes > 0)
      every(config.heartbeatMinutes * MINUTE, () => this.resend({ isHeartbeat: true }));
    this.memory.updateSizes(this.groups.all);
    this.connection.attach(this);
    this.review(Date.now());
  }

  private review(now: number): void {
    this.send(this.publisher.review(new FlowSenders(this.parts), now));
    if (now >= this.groups.nextTickAt) {
      this.send(this.groups.tick(now));
      this.memory.updateSizes(this.groups.all);
      this.connection.wake();
    }
    this.parts.status.refresh(this.status);
  }

  private send(urgent: readonly Publication[]): void {
    for (const publication of urgent) this.connection.sendUrgent(publication);
    if (this.groups.hasChanges) this.connection.wake();
  }

  private save(): Saved | null {
    const state = this.publisher.save();
    const isEmpty = state.groups.length + state.removed.length === 0 && state.bases.length === 1;
    return isEmpty ? null : { broker: this.connection.settings.identity, ...state };
  }

  private afterWeather(subject: GroupSubject): void {
    this.statusTimer = undefined;
    if (subject.kind === 'weather' && !this.warnings.hasWarnedOf('target')) this.warnOfTargets(subject);
    this.showStatus();
  }

  /** Warns if the weather lacks something that a ticked target needs, such as CQC's three days of forecast. */
  private warnOfTargets(subject: GroupSubject): void {
    const group = this.publisher.find(subject);
    const report = group instanceof WeatherTopics && group.weather?.report;
    const warning = report && hasWeather(report) && warningOf(report, this.settings, Date.now());
    if (warning) this.warnings.warn(warning, 'target');
  }
}

/** Whether the flows that are being deployed give this node another broker node. */
function hasOtherBroker(RED: NodeAPI, id: string, broker: string): boolean {
  const saved = savedSettingsOf(RED, id);
  const next = saved ? saved.broker : broker;
  // A name such as ${BROKER} stands for an environment variable, whose value is not known here.
  return next !== broker && !String(next).startsWith('$');
}

function clashWarning(root: string): string {
  return explain(
    `Another node publishes to ${root} too.`,
    'Give each its own location.',
    'Rules and windows need their own names.',
  );
}
