import { FLAG_NAMES } from '../../src/model/flags';
import type { Report } from '../../src/model/report';
import { MINUTE } from '../../src/model/time';
import { expiryOf } from '../../src/targets/mqtt/freshness';
import { namesOf, placeName } from '../../src/targets/mqtt/names';
import type { TopicSettings } from '../../src/targets/mqtt/topics';
import type { Connection, Feed } from '../broker/connection';
import type { Batch, Publication } from '../broker/outbox';
import { type PublishConfig, titleOf } from './config';
import { Place } from './place';
import type { Saved } from './saved';

const MOST_PLACES = 2000;

interface Listener {
  /** There is something new to save. What is vital must not be lost to a power cut, if that can be helped. */
  onChange(isVital: boolean): void;
  onStateChange(): void;
  /** Another node has this place too. */
  onClash(root: string): void;
  onError(thrown: unknown): void;
}

/** Keeps the broker's retained topics in step with the newest weather of each place. */
export class Publisher implements Feed {
  readonly birthTopic: string | null;
  readonly places = new Map<string, Place>();
  /** The places whose topics may differ from the broker's. This is all that waits, online or off. */
  private readonly changed = new Set<Place>();
  private readonly released = new Set<Place>();
  private readonly roots = new Set<string>();
  private readonly settings: TopicSettings;
  private readonly maxAge: number;
  private readonly send: (publication: Publication) => void;

  constructor(
    private readonly config: PublishConfig,
    private readonly connection: Connection,
    private readonly listener: Listener,
  ) {
    this.birthTopic = config.homeAssistant ? `${config.discoveryPrefix}/status` : null;
    this.settings = { ...config, connectionTopic: connection.settings.statusTopic };
    this.maxAge = config.maxAgeMinutes * MINUTE;
    this.send = (publication) => connection.sendUrgent(publication);
  }

  get hasChanges(): boolean {
    return this.changed.size + this.released.size > 0;
  }

  /** Throws for one place too many. */
  take(name: string, report: Report, now: number): Place {
    const place = this.places.get(name) ?? this.addWithinLimit(name);
    const before = place.report;
    if (place.take(report, expiryOf(report, now, this.maxAge), now)) {
      this.publish(place);
      this.listener.onChange(before === null || differsVitally(before, report));
    }
    return place;
  }

  remove(name: string): void {
    const place = this.places.get(name);
    if (!place) return;
    place.remove();
    this.publish(place);
    this.listener.onChange(true);
  }

  expire(now: number): void {
    for (const place of this.places.values()) {
      if (place.isGone) {
        this.places.delete(place.name);
        this.roots.delete(place.names.root);
      }
      if (!place.expire(now)) continue;
      this.publish(place);
      this.listener.onStateChange();
    }
  }

  heartbeat(): void {
    this.publishAll({ keepDiscovery: true });
  }

  /** For a node that stops while its connection goes on: nobody will notice its values going stale. */
  goOffline(): void {
    for (const place of this.places.values()) if (place.report) place.sendOffline(this.send);
  }

  resend(): void {
    this.publishAll({ keepDiscovery: false });
  }

  has(root: string): boolean {
    return this.roots.has(root);
  }

  release(): void {
    for (const place of this.changed) this.released.add(place);
    this.changed.clear();
  }

  next(): Batch | null {
    const [place] = this.released;
    if (!place) return null;
    this.released.delete(place);
    // Its topics are another node's too, and stay for that one.
    if (place.report === null && this.connection.isTaken(place.names.root, this)) place.abandon();
    try {
      return place.changes(this.settings, Date.now());
    } catch (thrown) {
      this.listener.onError(thrown);
      return new Map();
    }
  }

  onStateChange(): void {
    this.listener.onStateChange();
  }

  save(): Saved {
    const places = [...this.places.values()].filter(({ isGone }) => !isGone).map((place) => place.save());
    return { broker: this.connection.settings.identity, places };
  }

  restore({ places }: Saved, now: number): void {
    for (const saved of places) {
      const place = this.add(saved.name);
      place.restore(saved);
      place.expire(now);
      if (!this.config.perTopic && saved.name !== placeName(this.config.location)) place.remove();
    }
  }

  private publish(place: Place): void {
    place.sendUrgent(this.send);
    this.changed.add(place);
    this.connection.wake();
  }

  private publishAll(options: { keepDiscovery: boolean }): void {
    const now = Date.now();
    for (const place of this.places.values()) {
      if (place.expire(now)) this.listener.onStateChange();
      place.forgetSent(options);
      this.publish(place);
    }
  }

  private addWithinLimit(name: string): Place {
    // Places that are being removed do not count.
    const hasRoom = this.places.size < MOST_PLACES || this.countPlaces() < MOST_PLACES;
    if (hasRoom) return this.add(name);
    throw new Error(
      `This node has ${MOST_PLACES} places, which is its limit. Check that msg.topic names a place, ` +
        'remove some with msg.remove, or use a second node.',
    );
  }

  private countPlaces(): number {
    return [...this.places.values()].filter(({ report }) => report !== null).length;
  }

  private add(name: string): Place {
    const names = { ...namesOf(this.config.baseTopic, name), title: titleOf(name, this.config) };
    const place = new Place(name, names, () => this.listener.onChange(true));
    if (this.connection.isTaken(names.root, this)) this.listener.onClash(names.root);
    this.roots.add(names.root);
    this.places.set(name, place);
    return place;
  }
}

/** Automations act on these, so a restart must not bring back earlier ones. */
function differsVitally(before: Report, after: Report): boolean {
  return before.code !== after.code || FLAG_NAMES.some((name) => before.flags[name] !== after.flags[name]);
}
