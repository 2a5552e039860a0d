import { FLAG_NAMES } from '../model/flags';
import type { Report } from '../model/report';
import { MINUTE } from '../model/time';
import { namesOf } from '../targets/mqtt/names';
import { isDiscoveryTopic, type TopicSettings } from '../targets/mqtt/topics';
import { aged, following, type IsCurrent, nextChangeOf } from './freshness';
import { PublishedPlace } from './published-place';
import { type Batch, type Publication, RetainedTopics } from './retained';
import type { SavedPlace } from './saved';

const MOST_PLACES = 2000;

export interface PublisherSettings extends TopicSettings {
  readonly baseTopic: string;
  readonly maxAgeMinutes: number;
  /** What people see a place called. */
  titleOf(place: string): string;
}

/** What a publisher asks of the node around it, and tells it. */
export interface PublisherHost {
  readonly isCurrent: IsCurrent;
  /** Whether another node publishes the place whose topics begin with `root`. */
  isTaken(root: string): boolean;
  onClash(root: string): void;
  /** There is something new to save. A vital change should outlive a power cut. */
  onChange(isVital: boolean): void;
}

/**
 * Keeps the broker's retained topics in step with the newest weather of each place. A method that changes
 * something returns the messages that cannot wait. `next` gives the others, when the connection has room.
 */
export class Publisher {
  /** Time alone changes nothing before this, so `look` need not be called. */
  nextLook = Infinity;
  private readonly places = new Map<string, PublishedPlace>();
  private readonly roots = new Set<string>();
  /** The places whose topics may differ from the broker's. No other queue is kept, even while offline. */
  private readonly changed = new Set<PublishedPlace>();
  private readonly released = new Set<PublishedPlace>();

  constructor(
    private readonly settings: PublisherSettings,
    private readonly host: PublisherHost,
  ) {}

  get hasChanges(): boolean {
    return this.changed.size + this.released.size > 0;
  }

  get reports(): Report[] {
    return [...this.places.values()].flatMap(({ weather }) => weather?.report ?? []);
  }

  reportOf(name: string): Report | undefined {
    return this.places.get(name)?.weather?.report;
  }

  has(root: string): boolean {
    return this.roots.has(root);
  }

  /** Throws for one place too many. */
  take(name: string, report: Report, now: number): Publication[] {
    const place = this.places.get(name) ?? this.addWithinLimit(name);
    const weather = following(place.weather, report, now, this.settings.maxAgeMinutes * MINUTE);
    if (!weather) return [];
    this.host.onChange(!place.weather || differsVitally(place.weather.report, weather.report));
    place.weather = weather;
    this.age(place, now);
    return this.markChanged(place);
  }

  remove(name: string): void {
    const place = this.places.get(name);
    if (!place) return;
    place.weather = null;
    place.entities = [];
    this.changed.add(place);
    this.host.onChange(true);
  }

  /** Lets time pass. */
  look(now: number): Publication[] {
    this.nextLook = Infinity;
    return [...this.places.values()].flatMap((place) =>
      this.age(place, now) ? this.markChanged(place) : [],
    );
  }

  /** Sends every topic again. A heartbeat leaves out discovery, which makes work for its consumer. */
  resend(now: number, { isHeartbeat = false } = {}): Publication[] {
    return [...this.places.values()].flatMap((place) => {
      const topics = [...place.retained.payloads.keys()];
      place.retained.forget(isHeartbeat ? topics.filter((topic) => !isDiscoveryTopic(topic)) : topics);
      this.age(place, now);
      return this.markChanged(place);
    });
  }

  /** For a node that stops while its connection goes on, since nothing would mark its values as stale. */
  goOffline(): Publication[] {
    return [...this.places.values()].flatMap((place) => place.goOffline());
  }

  /** Lets `next` give out what has changed until now. */
  release(): void {
    for (const place of this.changed) this.released.add(place);
    this.changed.clear();
  }

  /** The messages for one released place, or null if there is none. */
  next(now: number): Batch | null {
    const [place] = this.released;
    if (!place) return null;
    this.released.delete(place);
    // A removed place's topics stay if another node publishes them too.
    if (!place.weather && this.host.isTaken(place.names.root)) place.retained.payloads.clear();
    if (place.isGone) this.onTopicsChange(place);
    return place.changes(this.settings, now);
  }

  save(): SavedPlace[] {
    return [...this.places.values()].map((place) => place.save());
  }

  restore(places: readonly SavedPlace[], now: number): void {
    for (const saved of places) this.add(saved.name).restore(saved);
    for (const place of this.places.values()) this.age(place, now);
  }

  /** Whether time has changed what the place shows. */
  private age(place: PublishedPlace, now: number): boolean {
    const before = place.weather;
    place.weather = before && aged(before, now, this.host.isCurrent);
    this.nextLook = Math.min(this.nextLook, nextChangeOf(place.weather));
    return place.weather !== before;
  }

  private markChanged(place: PublishedPlace): Publication[] {
    this.changed.add(place);
    return place.urgentChanges();
  }

  private onTopicsChange(place: PublishedPlace): void {
    if (place.isGone && this.places.get(place.name) === place) {
      this.places.delete(place.name);
      this.roots.delete(place.names.root);
    }
    this.host.onChange(true);
  }

  private addWithinLimit(name: string): PublishedPlace {
    // Places that are being removed do not count.
    if (this.places.size < MOST_PLACES || this.reports.length < MOST_PLACES) return this.add(name);
    throw new Error(
      `This node has ${MOST_PLACES} places, which is its limit. Check that msg.topic names a place, ` +
        'remove some with msg.remove, or use a second node.',
    );
  }

  private add(name: string): PublishedPlace {
    const names = { ...namesOf(this.settings.baseTopic, name), title: this.settings.titleOf(name) };
    const retained = new RetainedTopics(() => this.onTopicsChange(place));
    const place: PublishedPlace = new PublishedPlace(name, names, retained);
    if (this.host.isTaken(names.root)) this.host.onClash(names.root);
    this.roots.add(names.root);
    this.places.set(name, place);
    return place;
  }
}

/** Automations act on the code and the flags, so a restart must not bring back earlier ones. */
function differsVitally(before: Report, after: Report): boolean {
  return (
    before.code !== after.code ||
    before.alerts.length !== after.alerts.length ||
    FLAG_NAMES.some((name) => before.flags[name] !== after.flags[name])
  );
}
