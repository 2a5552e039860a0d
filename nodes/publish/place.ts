import { isSummary, type Report } from '../../src/model/report';
import { MINUTE, toTime } from '../../src/model/time';
import { codeAndFlagsOf, hasWeather, withoutWeather } from '../../src/targets/mqtt/freshness';
import type { PlaceNames } from '../../src/targets/mqtt/names';
import {
  codeTopic,
  isDiscoveryTopic,
  statusTopic,
  type TopicSettings,
  topicsOf,
} from '../../src/targets/mqtt/topics';
import type { Batch, Publication } from '../broker/outbox';
import { isVouchedFor } from '../shared/witnesses';
import { groupTopics, inRemovalOrder, listTopics, type SavedPlace } from './saved';

/** How far a source's clock may be ahead of ours. */
const CLOCK_SLACK = 10 * MINUTE;
/** A Summary's sender is asked this long before the end, so that a deploy cannot fall on the moment. */
const RENEWAL = MINUTE;

/** One place's newest weather, and what the broker has of it. */
export class Place {
  /** Null while the place is being removed. */
  report: Report | null = null;
  /** The report has been emptied for its age. */
  private isStale = false;
  private expiry = 0;
  private entities: readonly string[] = [];
  /** The topics that the broker may have, with what they were sent over this connection. */
  private readonly retained = new Map<string, string | null>();
  private readonly codeTopic: string;

  constructor(
    readonly name: string,
    readonly names: PlaceNames & { readonly title: string },
    /** Called when a topic is first retained, or has been cleared. */
    private readonly onTopicsChange: () => void,
  ) {
    this.codeTopic = codeTopic(names.root);
  }

  get isGone(): boolean {
    return this.report === null && this.retained.size === 0;
  }

  /** False if what is held is the better: a newer observation of that source, or fresh where this is stale. */
  take(report: Report, expiry: number, now: number): boolean {
    const held = this.expiry <= now ? null : this.report;
    if (held && !this.isStale) {
      if (expiry <= now && hasWeather(held)) return false;
      if (isOlder(report, held, now)) return false;
    }
    this.report = report;
    this.expiry = expiry;
    this.isStale = false;
    this.expire(now);
    return true;
  }

  /** Whether time has just changed what is to be published. */
  expire(now: number): boolean {
    const { report } = this;
    if (!report || this.isStale) return false;
    const isOpenEnded = isSummary(report) && report.expires === null;
    if (isOpenEnded && this.expiry - now < RENEWAL && isVouchedFor(report, now)) {
      this.expiry = now + 2 * RENEWAL;
      this.report = codeAndFlagsOf(report, now);
      return true;
    }
    if (this.expiry > now) return false;
    this.report = withoutWeather(report);
    this.isStale = true;
    return true;
  }

  remove(): void {
    this.report = null;
    this.entities = [];
  }

  /** Leaves its topics as they are. */
  abandon(): void {
    this.retained.clear();
    this.onTopicsChange();
  }

  /** What cannot wait, if it has changed: the code, and that the other values are not to be trusted. */
  sendUrgent(send: (publication: Publication) => void): void {
    if (!this.report) return;
    const { code } = this.report;
    if (this.note(this.codeTopic, code)) send({ topic: this.codeTopic, payload: code });
    if (code === 'unknown' && !hasWeather(this.report)) this.sendOffline(send);
  }

  sendOffline(send: (publication: Publication) => void): void {
    const topic = statusTopic(this.names.root);
    if (this.note(topic, 'offline')) send({ topic, payload: 'offline' });
  }

  /** What must be sent for the broker to have it all. */
  changes(settings: TopicSettings, now: number): Batch {
    const topics =
      this.report && topicsOf(this.report, { ...this.names, entities: this.entities }, settings, now);
    this.entities = topics?.entities ?? [];
    const batch: Batch = new Map();
    const unwanted = [...this.retained.keys()].filter((topic) => !topics?.payloads.has(topic));
    for (const topic of inRemovalOrder(unwanted)) {
      if (this.note(topic, ''))
        batch.set(topic, { topic, payload: '', onDelivered: () => this.onCleared(topic) });
    }
    for (const [topic, payload] of topics?.payloads ?? []) {
      if (payload !== null && this.note(topic, payload)) batch.set(topic, { topic, payload });
    }
    return batch;
  }

  /** Makes every topic count as changed. */
  forgetSent({ keepDiscovery }: { keepDiscovery: boolean }): void {
    for (const topic of this.retained.keys()) {
      if (!keepDiscovery || !isDiscoveryTopic(topic)) this.retained.set(topic, null);
    }
  }

  save(): SavedPlace {
    const { name, entities, report, expiry } = this;
    return { name, topics: groupTopics(this.retained.keys()), entities, report, expiry };
  }

  restore(saved: SavedPlace): void {
    for (const topic of listTopics(saved)) this.retained.set(topic, null);
    this.entities = saved.entities;
    this.report = saved.report;
    this.expiry = saved.expiry;
  }

  /** Whether the payload is news to the broker. It then counts as sent. */
  private note(topic: string, payload: string): boolean {
    const sent = this.retained.get(topic);
    if (sent === payload) return false;
    this.retained.set(topic, payload);
    if (sent === undefined) this.onTopicsChange();
    return true;
  }

  private onCleared(topic: string): void {
    if (this.retained.get(topic) !== '') return;
    this.retained.delete(topic);
    this.onTopicsChange();
  }
}

/** Summaries come in their own order, and a replay may start over. A time in the future must not block others. */
function isOlder(report: Report, held: Report, now: number): boolean {
  if (isSummary(report) || isSummary(held) || report.source !== held.source) return false;
  const heldTime = toTime(held.time);
  return toTime(report.time) < heldTime && heldTime <= now + CLOCK_SLACK;
}
