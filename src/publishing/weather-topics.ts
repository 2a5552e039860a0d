import { FLAG_NAMES } from '../model/flags';
import { hasWeather } from '../model/has-weather';
import type { IsCurrent, Report } from '../model/report';
import { MINUTE, toTime } from '../model/time';
import { tellsRain } from '../summary/rain/source';
import { announcedEntities } from '../targets/home-assistant/announced';
import { codeTopic, statusTopic } from '../targets/mqtt/names';
import { isDiscoveryTopic, possibleTopicsOf, topicsOf } from '../targets/mqtt/topics';
import type { PlaceView } from '../targets/target';
import { foundWeather, UNKNOWN_REPORT } from './found-weather';
import { aged, CLOCK_SLACK, type HeldWeather, nextChangeOf, nextWeather, replaces } from './freshness';
import { RainCount } from './rain-count';
import { jsonAt, type Payloads, type Publication, type Retained } from './retained';
import type { SavedGroup } from './saved';
import { TopicGroup } from './topic-group';

/** The topics of a place's weather, or of one of its named windows. */
export class WeatherTopics extends TopicGroup {
  weather: HeldWeather | null = null;
  /** The keys of the entities that Home Assistant has been told of. */
  private entities: readonly string[] = [];
  private removedEntities: readonly string[] = [];
  private rain = new RainCount(this.settings.maxAgeMinutes);
  /** The weather came in a message, and not from a file that a crash may have left behind the broker. */
  private isLive = false;

  get isEmpty(): boolean {
    return this.weather === null;
  }

  get nextChange(): number {
    return nextChangeOf(this.weather);
  }

  empty(): void {
    this.weather = null;
    this.entities = [];
    this.rain = new RainCount(this.settings.maxAgeMinutes);
  }

  /** Removes the entities that have no value now, and gives their keys. */
  removeUnusedEntities(now: number): string[] {
    const { entities } = topicsOf(this.weather!.report, { ...this.view, entities: [] }, this.settings, now);
    const unused = this.entities.filter((key) => !entities.includes(key));
    this.entities = entities;
    this.removedEntities = [...new Set([...this.removedEntities, ...unused])];
    return unused;
  }

  /** Tells whether the report was taken. */
  take(report: Report, now: number): boolean {
    this.rain.add(report, now, this.weather?.report);
    const next = nextWeather(this.weather, report, now, this.maxAge);
    if (!next) return false;
    this.weather = next;
    this.isLive = true;
    return true;
  }

  age(now: number, isCurrent: IsCurrent): boolean {
    const before = this.weather;
    this.weather = before && aged(before, now, isCurrent);
    return this.weather !== before;
  }

  urgentChanges(): Publication[] {
    if (!this.weather || !(this.isLive || this.isComparedWithBroker)) return [];
    const { report } = this.weather;
    const code = this.retained.set(codeTopic(this.names.root), report.code);
    return hasWeather(report) ? code : [...code, ...this.goOffline()];
  }

  goOffline(): Publication[] {
    return this.weather ? this.retained.set(statusTopic(this.names.root), 'offline') : [];
  }

  discoveryTopics(): string[] {
    return [...topicsOf(UNKNOWN_REPORT, this.view, this.settings, 0).payloads.keys()].filter(
      isDiscoveryTopic,
    );
  }

  protected adopt(found: Retained, now: number): string[] {
    const { root } = this.names;
    const { state, newest } = foundWeather(found, root, this.maxAge, now, this.isLive ? null : this.weather);
    const mayAdopt = !this.isComparedWithBroker && !this.isOfAnotherPlace(found);
    if (newest && mayAdopt && this.isBehind(newest, now)) this.weather = newest;
    if (this.weather && !this.rain.counted) this.rain.add(this.weather.report, now);
    const announced = [...found.keys()].filter(isDiscoveryTopic).map((topic) => jsonAt(found, topic));
    const kept = announced.flatMap(announcedEntities).filter((key) => !this.removedEntities.includes(key));
    this.entities = [...new Set([...this.entities, ...kept])];
    const unknown = [...found.keys()].filter((topic) => !this.retained.payloads.has(topic));
    if (!state || unknown.length === 0) return [];
    // Users may keep topics of their own under the place. Ours are those that the broker's own state would give.
    const possible = possibleTopicsOf(state, this.view, this.settings, now);
    return unknown.filter((topic) => possible.has(topic));
  }

  override save(): SavedGroup {
    const weather = this.weather && { report: this.weather.report, expiry: this.weather.expiry };
    return { ...super.save(), entities: this.entities, rain: this.rain.save(), weather };
  }

  override restore(saved: SavedGroup): void {
    super.restore(saved);
    this.entities = [...this.entities, ...(saved.entities ?? [])];
    if (saved.rain && !this.rain.counted) this.rain.restore(saved.rain);
    this.weather ??= saved.weather ?? null;
  }

  protected payloads(now: number): Payloads {
    const { payloads, entities } = topicsOf(this.weather!.report, this.view, this.settings, now);
    this.entities = entities;
    return payloads;
  }

  private get maxAge(): number {
    return this.settings.maxAgeMinutes * MINUTE;
  }

  private get view(): PlaceView {
    const { place, name } = this.subject;
    const title = `${this.settings.titleOf(place)} ${name}`.trim();
    const { entities, removedEntities } = this;
    const rain = this.weather && tellsRain(this.weather.report) ? this.rain.counted : null;
    return { ...this.names, title, entities, removedEntities, rain };
  }

  private isBehind(found: HeldWeather, now: number): boolean {
    const held = this.weather;
    if (!held) return true;
    if (this.isLive) return !replaces(held, found, now);
    const [heldTime, foundTime] = [toTime(held.report.time), toTime(found.report.time)];
    // A time in the future is a source's mistake, unless ours is too: a Pi starts with its clock behind.
    if (foundTime > now + CLOCK_SLACK && heldTime <= now) return false;
    if (foundTime !== heldTime) return foundTime > heldTime;
    return !held.isStale && hasWeather(found.report) && differsInCodeOrFlags(held.report, found.report);
  }
}

/** Automations act on the code and the flags, so a restart must not bring back earlier ones. */
export function differsInCodeOrFlags(before: Report, after: Report): boolean {
  return before.code !== after.code || FLAG_NAMES.some((name) => before.flags[name] !== after.flags[name]);
}
