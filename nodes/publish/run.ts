import type { NodeAPI } from 'node-red';
import type { Report } from '../../src/model/report';
import { toError } from '../../src/model/result';
import { MINUTE, SECOND } from '../../src/model/time';
import { cqcWarnings } from '../../src/targets/cqc';
import { hasWeather } from '../../src/targets/mqtt/freshness';
import { cqcPresent } from '../../src/targets/mqtt/topics';
import type { Connection } from '../broker/connection';
import { guarded } from '../shared/lifecycle';
import type { NodeParts } from '../shared/register';
import { StateFile, statePath, Trouble } from '../shared/state-file';
import { witnessesReady } from '../shared/witnesses';
import type { PublishConfig } from './config';
import { Keeper } from './keeper';
import { retire } from './leftovers';
import { Publisher } from './publisher';
import { decode, EXTENSION, type Saved } from './saved';
import { statusOf } from './status';

/** What stopped nodes held, by id. It carries them over a deploy, whatever the state of the disk. */
export type Handovers = Map<string, Saved>;

/** The next run sends whatever a redeploy cuts short. */
const FLUSH_LIMIT = SECOND;
/** In milliseconds. The status and warnings wait until the code is on its way, and a local broker has had the CPU. */
const TELL_DELAY = 5;

/** A publish node from its start to its stop: its timers, its file and its place on the connection. */
export class Run {
  /** Null once the node has what it held before. */
  restoring: Promise<void> | null = null;
  private readonly publisher: Publisher;
  private readonly path: string | null;
  private readonly keeper: Keeper | null;
  private readonly timers: NodeJS.Timeout[] = [];
  private readonly warned = new Set<'forecast' | 'clash'>();
  private newest: Report | null = null;
  private tellTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly parts: NodeParts<PublishConfig>,
    private readonly connection: Connection,
    private readonly handovers: Handovers,
  ) {
    const { RED, node, config } = parts;
    const onError = (thrown: unknown): void => node.error(toError(thrown).message);
    this.publisher = new Publisher(config, connection, {
      onChange: (isVital) => this.keeper?.onChange(isVital),
      onStateChange: () => this.showStatus(),
      onClash: (root) =>
        this.warnOnce('clash', `Another node publishes to ${root} too. Give each its own location.`),
      onError,
    });
    this.path = statePath(RED, node, EXTENSION);
    const file =
      this.path === null ? null : new StateFile(this.path, new Trouble((sentence) => node.warn(sentence)));
    this.keeper = file && new Keeper(file, () => this.publisher.save(), onError);
    const handover = handovers.get(node.id);
    handovers.delete(node.id);
    if (handover || !file) this.start(handover ?? null);
    else this.restoring = readWhenReady(file).then(guarded(node, (saved) => this.start(saved)));
  }

  take(name: string, report: Report, now: number): void {
    this.newest = this.publisher.take(name, report, now).report;
    this.tellTimer ??= setTimeout(
      guarded(this.parts.node, () => this.tell()),
      TELL_DELAY,
    );
  }

  remove(name: string): void {
    this.publisher.remove(name);
    this.showStatus();
  }

  async stop(isDeleted: boolean, isRemoved: boolean): Promise<void> {
    if (this.restoring) await this.restoring;
    const { connection, publisher } = this;
    const { RED, node, config } = this.parts;
    this.timers.forEach(clearInterval);
    clearTimeout(this.tellTimer);
    const isLeaving = isDeleted || hasOtherBroker(RED, node.id, config.broker);
    if (!isLeaving) await connection.waitFor(() => !publisher.hasChanges, FLUSH_LIMIT);
    if (!isLeaving && isRemoved) publisher.goOffline();
    connection.detach(publisher);
    const saved = publisher.save();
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
    const { node, config } = this.parts;
    this.restoring = null;
    if (saved) this.publisher.restore(saved, Date.now());
    // By the clock each second, not by a timer per place: a Pi's clock jumps, and a suspended timer runs late.
    this.timers.push(
      setInterval(
        guarded(node, () => this.publisher.expire(Date.now())),
        SECOND,
      ),
    );
    if (config.heartbeatMinutes > 0) {
      const interval = Math.max(config.heartbeatMinutes * MINUTE, SECOND);
      this.timers.push(
        setInterval(
          guarded(node, () => this.publisher.heartbeat()),
          interval,
        ),
      );
    }
    this.connection.attach(this.publisher);
    this.showStatus();
  }

  private tell(): void {
    const held = this.newest;
    this.tellTimer = undefined;
    if (this.parts.config.cqc && !this.warned.has('forecast') && held && hasWeather(held)) {
      const [warning] = cqcWarnings(held, { now: cqcPresent(held, Date.now()) });
      if (warning) this.warnOnce('forecast', warning);
    }
    this.showStatus();
  }

  private warnOnce(kind: 'forecast' | 'clash', sentence: string): void {
    if (!this.warned.has(kind)) this.parts.node.warn(sentence);
    this.warned.add(kind);
  }

  private showStatus(): void {
    this.parts.status.show(() => statusOf(this.connection.state, this.publisher.places.values()));
  }
}

/** What was saved may be old, and yet stand, if the average node that sent it says so. */
async function readWhenReady(file: StateFile): Promise<Saved | null> {
  const saved = await file.read(decode);
  await witnessesReady();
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
