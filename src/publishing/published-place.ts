import { hasWeather } from '../model/has-weather';
import type { PlaceNames } from '../targets/mqtt/names';
import { codeTopic, statusTopic, type TopicSettings, topicsOf } from '../targets/mqtt/topics';
import type { HeldWeather } from './freshness';
import type { Batch, Publication, RetainedTopics } from './retained';
import { groupTopics, listTopics, type SavedPlace } from './saved';

/** One place: the weather that it should show, against what the broker has of it. */
export class PublishedPlace {
  /** Null while the place is being removed. */
  weather: HeldWeather | null = null;
  /** The keys of the entities that Home Assistant has been told of. */
  entities: readonly string[] = [];

  constructor(
    readonly name: string,
    readonly names: PlaceNames & { readonly title: string },
    readonly retained: RetainedTopics,
  ) {}

  get isGone(): boolean {
    return this.weather === null && this.retained.payloads.size === 0;
  }

  /** The changes that cannot wait: a new code, and that the other values can no longer be trusted. */
  urgentChanges(): Publication[] {
    if (!this.weather) return [];
    const { report } = this.weather;
    const code = this.retained.set(codeTopic(this.names.root), report.code);
    return hasWeather(report) ? code : [...code, ...this.goOffline()];
  }

  goOffline(): Publication[] {
    return this.weather ? this.retained.set(statusTopic(this.names.root), 'offline') : [];
  }

  /** All that must be sent for the broker to hold what it should. */
  changes(settings: TopicSettings, now: number): Batch {
    const { weather, names, entities } = this;
    const wanted = weather && topicsOf(weather.report, { ...names, entities }, settings, now);
    this.entities = wanted?.entities ?? [];
    return this.retained.setAll(wanted?.payloads ?? new Map<string, string>());
  }

  save(): SavedPlace {
    const { name, entities } = this;
    const { report = null, expiry = 0 } = this.weather ?? {};
    return { name, topics: groupTopics(this.retained.payloads.keys()), entities, report, expiry };
  }

  restore(saved: SavedPlace): void {
    this.retained.forget(listTopics(saved));
    this.entities = saved.entities;
    this.weather = saved.report && { report: saved.report, expiry: saved.expiry };
  }
}
