import { parseJson } from '../model/result';
import { isOwnerTopic } from '../targets/mqtt/names';
import { isDiscoveryTopic } from '../targets/mqtt/topics';
import type { Topics } from '../targets/target';

/** A message for the broker to retain. An empty payload clears the topic. */
export interface Publication {
  readonly topic: string;
  readonly payload: string;
  /** Called when the broker has acknowledged it or a newer value, which may be never. */
  readonly onDelivered?: () => void;
}

/** Publications by topic, in the order of sending. */
export type Batch = Map<string, Publication>;

export type Payloads = Topics['payloads'];

/** What a broker holds: payloads by topic. */
export type Retained = ReadonlyMap<string, string>;

/** A request for what the broker holds under some topic filters. */
export interface Read {
  readonly filters: readonly string[];
  /** `found` is null if the broker does not allow it. */
  onResult(found: Retained | null, now: number): void;
}

/** Null if the topic is not there, or holds no JSON. */
export function jsonAt(found: Retained, topic: string): unknown {
  return parseJson(found.get(topic) ?? 'null').val;
}

/** What the broker holds of one group of topics, and the messages that turn it into what it should hold. */
export class RetainedTopics {
  /** The payload last sent to each topic that the broker may have, or null where that is not known. */
  readonly payloads = new Map<string, string | null>();
  /** Called when a topic is first used, and when one has been cleared. */
  onListChange = (): void => {};

  /** The message that gives a topic this payload, unless it has it. It counts as sent from now on. */
  set(topic: string, payload: string): Publication[] {
    const sent = this.payloads.get(topic);
    if (sent === payload) return [];
    this.payloads.set(topic, payload);
    if (sent === undefined) this.onListChange();
    return [
      payload === '' ? { topic, payload, onDelivered: () => this.onCleared(topic) } : { topic, payload },
    ];
  }

  /** The messages that clear every topic but the wanted ones, and give those their payloads. */
  setAll(wanted: Topics['payloads']): Batch {
    const unwanted = inRemovalOrder([...this.payloads.keys()].filter((topic) => !wanted.has(topic)));
    const messages = unwanted.flatMap((topic) => this.set(topic, ''));
    for (const [topic, payload] of wanted) if (payload !== null) messages.push(...this.set(topic, payload));
    return new Map(messages.map((message) => [message.topic, message]));
  }

  /** Makes topics count as changed, so that they are sent again. */
  forget(topics: Iterable<string>): void {
    for (const topic of topics) this.payloads.set(topic, null);
  }

  private onCleared(topic: string): void {
    if (this.payloads.get(topic) !== '') return;
    this.payloads.delete(topic);
    this.onListChange();
  }
}

/**
 * An entity goes before its values do, or Home Assistant would run its templates on empty payloads. The owner
 * goes last, so that the rest can still be recognised if the removal is cut short.
 */
export function inRemovalOrder(topics: Iterable<string>): string[] {
  const rankOf = (topic: string): number => Number(isOwnerTopic(topic)) - Number(isDiscoveryTopic(topic));
  return [...new Set(topics)].sort((a, b) => rankOf(a) - rankOf(b));
}
