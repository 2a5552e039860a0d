import type { Report, Summary } from '../../model/report';
import { SECOND } from '../../model/time';
import { maxAgeOf } from '../options';
import { RunningAverage, type Progress, type StoredAverage } from './running-average';
import type { Plan } from './plan';

const MOST_PLACES = 2000;
const LONGEST_NAME = 200;
const LONGEST_TICK = 5 * SECOND;
const SHORTEST_TICK = 50;

export interface Output {
  /** The place, or else the topic of the last message. */
  readonly topic: string | null;
  readonly summary: Summary;
}

export type StoredPlaces = [name: string, place: StoredAverage][];

/** Running averages for any number of places. The caller brings the time, and calls `tick` as it passes. */
export class Averager {
  readonly places = new Map<string, RunningAverage>();

  constructor(readonly plan: Plan) {}

  /** How often `tick` is needed, in milliseconds; null where time passes only with messages. */
  get tickLength(): number | null {
    const { clock, length, hold, interval, settings } = this.plan;
    if (clock === 'message') return null;
    const ages = ['', ...settings.sources.map(({ name }) => name)].map((name) => maxAgeOf(settings, name));
    const finest = Math.min(length, hold || Infinity, interval, ...ages);
    return Math.min(Math.max(Math.round(finest / 12), SHORTEST_TICK), LONGEST_TICK);
  }

  /** Throws, with nothing changed, for a report that cannot be taken. */
  receive(
    name: string,
    report: Report,
    now: number,
    topic: string | null = null,
    senderTopic: string | null = null,
  ): Summary[] {
    const known = this.places.get(name);
    const place = known ?? this.create(name);
    const summaries = place.receive(report, now, senderTopic);
    place.topic = topic !== null && topic.length <= LONGEST_NAME ? topic : null;
    if (!known) this.places.set(name, place);
    return summaries;
  }

  tick(now: number): Output[] {
    const outputs = this.outputs([...this.places], (place) => place.tick(now));
    for (const [name, place] of this.places) if (place.isSpent) this.places.delete(name);
    return outputs;
  }

  /** Of one place, or of all. One that has had no sample answers `unknown`. */
  flush(name: string | null, now: number): Output[] {
    const isAll = name === null && this.places.size > 0;
    const one = name ?? '';
    return this.outputs(
      isAll ? [...this.places] : [[one, this.places.get(one) ?? new RunningAverage(this.plan)]],
      (place) => place.flush(now),
    );
  }

  /** Of one place, or of all. By the wall clock, the next tick says `unknown` unless a sample comes first. */
  reset(name: string | null): void {
    for (const [each, place] of this.places) {
      if (name !== null && name !== each) continue;
      if (this.plan.clock === 'wall') this.places.set(each, place.emptied());
      else this.places.delete(each);
    }
  }

  standsBy(summary: Summary, now: number): boolean {
    for (const place of this.places.values()) if (place.standsBy(summary, now)) return true;
    return false;
  }

  /** For when places are no longer told apart. */
  dropNamedPlaces(): void {
    for (const name of this.places.keys()) if (name !== '') this.places.delete(name);
  }

  save(): StoredPlaces {
    return [...this.places].map(([name, place]) => [name, place.save()]);
  }

  restore(stored: StoredPlaces): void {
    this.places.clear();
    for (const [name, place] of stored) this.reopen(name).restore(place);
  }

  replay(name: string, report: Report, now: number, senderTopic: string | null = null): void {
    this.reopen(name).replay(report, now, senderTopic);
  }

  resume(name: string, progress: Progress): void {
    this.reopen(name).progress = progress;
  }

  private reopen(name: string): RunningAverage {
    if (!this.places.has(name)) this.places.set(name, new RunningAverage(this.plan));
    return this.places.get(name)!;
  }

  private create(name: string): RunningAverage {
    if (name.length > LONGEST_NAME) {
      throw new Error(
        `msg.topic is longer than ${LONGEST_NAME} characters. Use a short name for each place.`,
      );
    }
    if (this.places.size >= MOST_PLACES) {
      throw new Error(
        `One node takes ${MOST_PLACES} places at most. Check that msg.topic names a place, or use a second node.`,
      );
    }
    return new RunningAverage(this.plan);
  }

  private outputs(
    places: [string, RunningAverage][],
    summariesOf: (place: RunningAverage) => Summary[],
  ): Output[] {
    return places.flatMap(([name, place]) =>
      summariesOf(place).map((summary) => ({ topic: name || place.topic, summary })),
    );
  }
}
