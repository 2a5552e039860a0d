import type { IsCurrent } from '../model/report';
import { isForecastTopic } from '../targets/mqtt/topics';
import { BrokerScan } from './broker-scan';
import { Claims } from './claims';
import { Naming, type Neighbours } from './naming';
import type { Batch, Publication, Read } from './retained';
import { RuleTopics } from './rule-topics';
import type { GroupSubject } from './subject';
import type { PublisherSettings, TopicGroup } from './topic-group';
import { WeatherTopics } from './weather-topics';

/** What the groups ask of the node around them, and tell it. */
export interface GroupsHost {
  readonly isCurrent: IsCurrent;
  readonly isInFlows: (nodeId: string) => boolean;
  readonly neighbours: Neighbours;
  /** Whether another node on the connection publishes the topics that begin with `root`. */
  isTaken(root: string): boolean;
  onClash(root: string): void;
  /** There is something new to save. An urgent change should outlive a power cut. */
  onChange(isUrgent: boolean): void;
}

/**
 * A node's groups of topics, and which of them may differ from what the broker holds. A method that changes
 * something returns the messages that cannot wait. `next` gives the others, when the connection has room.
 */
export class Groups {
  readonly byRoot = new Map<string, TopicGroup>();
  readonly claims: Claims;
  readonly naming: Naming;
  private readonly scan: BrokerScan;
  private nextChange = Infinity;
  /** No other queue is kept, even while offline. */
  private readonly changed = new Set<TopicGroup>();
  private readonly released = new Set<TopicGroup>();

  constructor(
    private readonly settings: PublisherSettings,
    private readonly host: GroupsHost,
  ) {
    this.claims = new Claims(settings, host.isInFlows);
    this.naming = new Naming(settings, this.byRoot, host.neighbours);
    this.scan = new BrokerScan(settings, this.claims, {
      isKnown: (root) => this.byRoot.has(root) || host.isTaken(root),
      createGroup: (subject, base) => this.create(subject, base),
      onRead: (group, now) => {
        this.register(group);
        this.age(group, now);
        this.changed.add(group);
        host.onChange(true);
      },
      onClash: (root) => host.onClash(root),
    });
  }

  /** Time alone changes nothing before this, so `tick` need not be called. */
  get nextTickAt(): number {
    return Math.min(this.nextChange, this.scan.nextExpiry);
  }

  get hasChanges(): boolean {
    return this.changed.size + this.released.size > 0;
  }

  get all(): TopicGroup[] {
    return [...this.byRoot.values()];
  }

  add(subject: GroupSubject): TopicGroup {
    const group = this.create(subject, this.settings.baseTopic);
    if (this.host.isTaken(group.names.root)) this.host.onClash(group.names.root);
    this.register(group);
    this.scan.add(group);
    return group;
  }

  /** To be called after a group has been given something new. */
  update(group: TopicGroup, now: number): Publication[] {
    this.age(group, now);
    this.changed.add(group);
    return group.urgentChanges();
  }

  remove(group: TopicGroup): void {
    group.empty();
    this.markChanged(group);
  }

  /** For a change that can wait its turn, but should outlive a power cut. */
  markChanged(group: TopicGroup): void {
    this.changed.add(group);
    this.host.onChange(true);
  }

  /** Lets time pass. */
  tick(now: number): Publication[] {
    if (now >= this.scan.nextExpiry) this.scan.start([]);
    this.nextChange = Infinity;
    return this.all.flatMap((group) => (this.age(group, now) ? this.update(group, now) : []));
  }

  /** For a new connection. A group's other messages wait until the broker's topics have been read. */
  connect(now: number): Publication[] {
    this.scan.start(this.byRoot.values());
    return this.resend(now);
  }

  /** Sends every topic again. A heartbeat leaves out discovery and forecasts, which are large and stay retained. */
  resend(now: number, { isHeartbeat = false } = {}): Publication[] {
    return this.all.flatMap((group) => {
      const topics = [...group.retained.payloads.keys()];
      const isValue = (topic: string): boolean => group.isUnderRoot(topic) && !isForecastTopic(topic);
      group.retained.forget(isHeartbeat ? topics.filter(isValue) : topics);
      return this.update(group, now);
    });
  }

  /** What is to be read from the broker next, if anything. Call `afterRead` when it has its result. */
  nextRead(): Read | null {
    return this.scan.next();
  }

  /** The messages that could not be sent before the broker had been read, and cannot wait any longer. */
  afterRead(): Publication[] {
    return [...this.changed].flatMap((group) => group.urgentChanges());
  }

  /** Lets `next` give out what has changed until now. */
  release(): void {
    for (const group of this.changed) {
      if (this.scan.isUnread(group)) continue;
      this.changed.delete(group);
      this.released.add(group);
    }
  }

  /** The messages for one released group, or null if there is none. */
  next(now: number): Batch | null {
    const [group] = this.released;
    if (!group) return this.scan.expiries.shift() ?? null;
    this.released.delete(group);
    if (this.scan.isUnread(group)) return new Map();
    // A removed group's topics stay if another node publishes them too.
    if (group.isEmpty && this.host.isTaken(group.names.root)) group.retained.payloads.clear();
    if (group.isEmpty) this.onTopicsChange(group);
    return group.changes(now);
  }

  /** Whether time has changed what the group says. */
  private age(group: TopicGroup, now: number): boolean {
    const hasChanged = group.age(now, this.host.isCurrent);
    this.nextChange = Math.min(this.nextChange, group.nextChange);
    return hasChanged;
  }

  private create(subject: GroupSubject, base: string): TopicGroup {
    const Group = subject.kind === 'rule' ? RuleTopics : WeatherTopics;
    return new Group(subject, base, this.settings);
  }

  private register(group: TopicGroup): void {
    this.byRoot.set(group.names.root, group);
    group.retained.onListChange = () => this.onTopicsChange(group);
  }

  private onTopicsChange(group: TopicGroup): void {
    const isGone = group.isEmpty && group.retained.payloads.size === 0;
    if (isGone && this.byRoot.get(group.names.root) === group) this.byRoot.delete(group.names.root);
    this.host.onChange(true);
  }
}
