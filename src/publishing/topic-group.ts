import type { IsCurrent } from '../model/report';
import { ownerTopic, type PlaceNames } from '../targets/mqtt/names';
import type { TopicSettings } from '../targets/mqtt/topics';
import { type Owner, ownerText, readOwner } from './owner';
import type { NamingSettings } from './place-ids';
import { type Batch, type Payloads, type Publication, type Retained, RetainedTopics } from './retained';
import { groupTopics, type SavedGroup } from './saved';
import { type GroupSubject, namesFor, placeNamesFor, type SenderLink } from './subject';

export interface PublisherSettings extends TopicSettings, NamingSettings {
  readonly nodeId: string;
  readonly maxAgeMinutes: number;
  /** What people see a place called. */
  titleOf(place: string): string;
}

/** The topics under one root: what they should say, against what the broker has of them. */
export abstract class TopicGroup {
  readonly names: PlaceNames;
  readonly placeNames: PlaceNames;
  readonly retained = new RetainedTopics();
  sender: SenderLink | null = null;
  /** Until then, what came from a file may be older than what the broker has, and is not sent. */
  protected isComparedWithBroker = false;

  constructor(
    /** Another subject with the same names may take its place, as when a rule "Awning" is renamed "awning". */
    public subject: GroupSubject,
    base: string,
    protected readonly settings: PublisherSettings,
  ) {
    this.names = namesFor(base, subject);
    this.placeNames = placeNamesFor(base, subject);
  }

  /** An empty group has nothing to say, so its topics are to be cleared. */
  abstract get isEmpty(): boolean;
  /** The time from which `age` may change it. */
  abstract get nextChange(): number;
  abstract empty(): void;
  /** Tells whether time has changed what it says. */
  abstract age(now: number, isCurrent: IsCurrent): boolean;
  /** The changes that cannot wait for `changes`. */
  abstract urgentChanges(): Publication[];
  /** Says that the values can no longer be trusted. */
  abstract goOffline(): Publication[];
  /** The discovery topics that it has under the present settings. */
  abstract discoveryTopics(): string[];
  /** Takes over what the broker says, if that is newer, and gives the found topics that prove to be its own. */
  protected abstract adopt(found: Retained, now: number): string[];
  protected abstract payloads(now: number): Payloads;

  /** All that must be sent for the broker to hold what it should. */
  changes(now: number): Batch {
    if (this.isEmpty) return this.retained.setAll(new Map());
    const { settings, subject, sender } = this;
    const payloads = this.payloads(now);
    const discovery = [...payloads.keys()].filter((topic) => !this.isUnderRoot(topic));
    const owner: Owner = {
      node: settings.nodeId,
      connection: settings.connectionTopic,
      subject,
      sender,
      discovery,
    };
    // The owner goes first, so that whatever a crash leaves on the broker can be recognised.
    return this.retained.setAll(new Map([[ownerTopic(this.names.root), ownerText(owner)], ...payloads]));
  }

  isUnderRoot(topic: string): boolean {
    return `${topic}/`.startsWith(`${this.names.root}/`);
  }

  /** Takes what the broker has under its root and at its discovery topics into its record. */
  takeOver(found: Retained, now: number): void {
    const isNamed = (topic: string): boolean =>
      topic === ownerTopic(this.names.root) || !this.isUnderRoot(topic);
    this.retained.forget([...this.adopt(found, now), ...[...found.keys()].filter(isNamed)]);
    this.isComparedWithBroker = true;
  }

  /**
   * For a group that may be another Node-RED's: the messages that mark its found values as stale, and leave its
   * owner and its entities alone. Null while they are fresh.
   */
  expireFound(found: Retained, now: number): Batch | null {
    const own = new Set(this.adopt(found, now).filter((topic) => this.isUnderRoot(topic)));
    this.age(now, () => false);
    if (this.isEmpty || this.nextChange < Infinity) return null;
    for (const topic of own) this.retained.set(topic, found.get(topic)!);
    return this.retained.setAll(new Map([...this.payloads(now)].filter(([topic]) => own.has(topic))));
  }

  /** A plain id can pass from one place to another, and the values that are found under it must not. */
  protected isOfAnotherPlace(found: Retained): boolean {
    const owner = readOwner(found, this.names.root);
    return owner !== null && owner.subject.place !== this.subject.place;
  }

  save(): SavedGroup {
    return { subject: this.subject, sender: this.sender, topics: groupTopics(this.retained.payloads.keys()) };
  }

  restore(saved: SavedGroup): void {
    this.sender ??= saved.sender;
  }
}
