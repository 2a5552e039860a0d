import { isOwnerTopic, ownerTopic, rootFilters, statusTopic } from '../targets/mqtt/names';
import { isDiscoveryTopic } from '../targets/mqtt/topics';
import type { Claim, Claims } from './claims';
import { type Owner, readOwner } from './owner';
import type { Batch, Read, Retained } from './retained';
import { type GroupSubject, namesFor, weatherSubject } from './subject';
import type { PublisherSettings, TopicGroup } from './topic-group';

interface ScanHost {
  /** Whether the node, or another on its connection, has a record of this root. */
  isKnown(root: string): boolean;
  createGroup(subject: GroupSubject, base: string): TopicGroup;
  /** The group now knows what the broker has of it. The node may have had no record of it. */
  onRead(group: TopicGroup, now: number): void;
  onClash(root: string): void;
}

/** A broker may drop what exceeds its queue, which is 1,000 messages in Mosquitto. A group has over 100. */
const GROUPS_PER_READ = 8;

/** Reads what the broker holds: first who owns which root, and then the topics of each root that concerns the node. */
export class BrokerScan {
  /** Messages that mark as stale the groups which are not the node's to keep. */
  readonly expiries: Batch[] = [];
  /** When another such group will be stale, so that the scan is to start again. */
  nextExpiry = Infinity;
  private isIndexDue = false;
  /** The owner and status topics of every root, or null if they could not be read. */
  private index: Retained | null = null;
  /** The claim is null for a group that the node has a record of. */
  private readonly unread = new Map<TopicGroup, Claim | null>();

  constructor(
    private readonly settings: PublisherSettings,
    private readonly claims: Claims,
    private readonly host: ScanHost,
  ) {}

  start(groups: Iterable<TopicGroup>): void {
    this.isIndexDue = true;
    this.nextExpiry = Infinity;
    this.expiries.length = 0;
    for (const [group, claim] of this.unread) if (claim) this.unread.delete(group);
    for (const group of groups) this.unread.set(group, null);
  }

  /** A new group need not wait for a read if the broker is known to have nothing of it. */
  add(group: TopicGroup): void {
    const { index } = this;
    const mayExist = (topicOf: (root: string) => string): boolean =>
      index?.has(topicOf(group.names.root)) ?? true;
    if (this.isIndexDue || mayExist(ownerTopic) || mayExist(statusTopic)) this.unread.set(group, null);
  }

  isUnread(group: TopicGroup): boolean {
    return this.unread.has(group);
  }

  next(): Read | null {
    if (this.isIndexDue) {
      const owners = this.claims.bases.flatMap(rootFilters).map(ownerTopic);
      return {
        filters: [...owners, statusTopic(`${this.settings.baseTopic}/+`)],
        onResult: (found) => this.onIndex(found),
      };
    }
    const besides = new Map<TopicGroup, string[]>();
    for (const group of this.unread.keys())
      if (besides.set(group, this.topicsBeside(group)).size === GROUPS_PER_READ) break;
    if (besides.size === 0) return null;
    return {
      filters: [...new Set([...besides].flatMap(([{ names }, beside]) => [`${names.root}/#`, ...beside]))],
      onResult: (found, now) => {
        for (const [group, beside] of besides) {
          const own = [...(found ?? [])].filter(
            ([topic]) => group.isUnderRoot(topic) || beside.includes(topic),
          );
          this.onRead(group, new Map(own), now);
        }
      },
    };
  }

  private onIndex(index: Retained | null): void {
    const { baseTopic, onlyPlace } = this.settings;
    this.isIndexDue = false;
    this.index = index;
    for (const topic of [...(index?.keys() ?? [])].filter(isOwnerTopic)) {
      const root = topic.slice(0, topic.lastIndexOf('/'));
      const owner = readOwner(index!, root);
      const base = owner && this.claims.bases.find((each) => namesFor(each, owner.subject).root === root);
      if (owner && base) this.claim(owner.subject, base, owner);
    }
    if (onlyPlace === null) return;
    // The first release left no owner and gave no ids, so the node's place may be there under its exact name.
    const exact = weatherSubject(onlyPlace);
    if (!index?.has(ownerTopic(namesFor(baseTopic, exact).root))) this.claim(exact, baseTopic, null);
  }

  private claim(subject: GroupSubject, base: string, owner: Owner | null): void {
    const claim =
      !this.host.isKnown(namesFor(base, subject).root) && this.claims.claimOn(subject, base, owner);
    if (claim) this.unread.set(this.host.createGroup(subject, base), claim);
  }

  /** The topics that concern a group and are not under its root. */
  private topicsBeside(group: TopicGroup): string[] {
    const { root, deviceId } = group.names;
    const owner = this.index && readOwner(this.index, root);
    if (!owner) return group.discoveryTopics();
    const earlier = owner.discovery.filter(
      (topic) => isDiscoveryTopic(topic) && topic.includes(`/${deviceId}/`),
    );
    const connections = owner.connection === this.settings.connectionTopic ? [] : [owner.connection];
    return [...group.discoveryTopics(), ...earlier, ...connections];
  }

  private onRead(group: TopicGroup, found: Retained, now: number): void {
    const { root } = group.names;
    const claim = this.unread.get(group);
    this.unread.delete(group);
    const owner = readOwner(found, root);
    const rival = owner && this.claims.isRival(owner, found) ? owner : null;
    if (claim === undefined || (claim && (rival || this.host.isKnown(root)))) return;
    if (claim === 'expire') return this.expire(group, found, now);
    const isToBeCleared = group.isEmpty && claim !== 'adopt';
    // What another node has taken over is neither cleared nor adopted.
    if (rival && isToBeCleared) group.retained.payloads.clear();
    else if (rival && rival.connection !== this.settings.connectionTopic) this.host.onClash(root);
    const ours = [...found].filter(([topic]) => !rival && topic !== owner?.connection);
    group.takeOver(new Map(ours), now);
    if (claim === 'adopt') group.sender = owner?.sender ?? null;
    if (isToBeCleared) group.empty();
    this.host.onRead(group, now);
  }

  private expire(group: TopicGroup, found: Retained, now: number): void {
    const batch = group.expireFound(found, now);
    if (batch) this.expiries.push(batch);
    else this.nextExpiry = Math.min(this.nextExpiry, group.nextChange);
  }
}
