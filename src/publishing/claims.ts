import { evictOldest } from '../model/bounded-maps';
import type { Owner } from './owner';
import type { Retained } from './retained';
import { type GroupSubject, namesFor } from './subject';
import type { PublisherSettings } from './topic-group';

/**
 * What a node does with topics that it has no record of. It adopts those that it published before it lost its
 * file, and clears those that were removed. Those that may be another Node-RED's, which is offline, it only
 * marks as stale when they are.
 */
export type Claim = 'adopt' | 'clear' | 'expire';

/** What a node has stopped publishing, in case a crashed broker brings it back. */
export interface SavedClaims {
  /** The base topics that it has had, the present one first. */
  readonly bases: readonly string[];
  /** The roots that messages have removed, oldest first. */
  readonly removed: readonly string[];
}

const MOST_BASES = 4;
const MOST_REMOVED = 2000;

/** Tells a node's own topics on the broker from those of others. */
export class Claims {
  bases: readonly string[];
  private removed = new Set<string>();

  constructor(
    private readonly settings: PublisherSettings,
    private readonly isInFlows: (nodeId: string) => boolean,
  ) {
    this.bases = [settings.baseTopic];
  }

  /** Null for what is not to be touched. The first release left no owner. */
  claimOn(subject: GroupSubject, base: string, owner: Owner | null): Claim | null {
    const { nodeId, connectionTopic, baseTopic, onlyPlace, plainIds } = this.settings;
    const isOwnPlace = base === baseTopic && subject.place === onlyPlace;
    if (owner?.connection !== connectionTopic) return isOwnPlace || owner?.node === nodeId ? 'expire' : null;
    if (owner.node !== nodeId) return this.isInFlows(owner.node) ? null : 'clear';
    const isNamedAsNow = base === baseTopic && plainIds === (subject.placeId !== undefined);
    const isWanted = isNamedAsNow && (isOwnPlace || onlyPlace === null);
    return isWanted && !this.removed.has(namesFor(base, subject).root) ? 'adopt' : 'clear';
  }

  /** Whether the owner is another node that is still there: in these flows, or on a connection that is online. */
  isRival({ node, connection }: Owner, found: Retained): boolean {
    const { nodeId, connectionTopic } = this.settings;
    return connection === connectionTopic
      ? node !== nodeId && this.isInFlows(node)
      : found.get(connection) === 'online';
  }

  noteAdded(root: string): void {
    this.removed.delete(root);
  }

  noteRemoved(root: string): void {
    this.removed.add(root);
    evictOldest(this.removed, MOST_REMOVED);
  }

  save(): SavedClaims {
    return { bases: this.bases, removed: [...this.removed] };
  }

  restore({ bases, removed }: SavedClaims): void {
    this.bases = [...new Set([...this.bases, ...bases])].slice(0, MOST_BASES);
    this.removed = new Set(removed);
  }
}
