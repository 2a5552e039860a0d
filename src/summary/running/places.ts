import { clamp } from '../../model/numbers';
import type { Report } from '../../model/report';
import { MINUTE, SECOND, toTime } from '../../model/time';
import type { Ledger } from '../ledger/ledger';

const MOST_PLACES = 2000;
const LONGEST_NAME = 200;
const LONGEST_TICK = 5 * SECOND;
const SHORTEST_TICK = 50;
/** A source's clock may be this far ahead of ours. */
const MOST_AHEAD = 15 * MINUTE;

/** What follows the weather of one place as time passes. Its methods give what is to be sent. */
export interface Place<Result> {
  /** The topic of the last message, which is used for results that a timer sends. */
  topic: string | null;
  /** What it has sent and is about to send, as against the samples that it holds. */
  progress: unknown;
  /** It holds nothing and has sent `unknown`, so it can be deleted. */
  readonly isSpent: boolean;
  /** Where its samples and forecasts are held. */
  readonly ledgers: readonly Ledger[];
  /** Throws, with nothing changed, for a report that cannot be taken. */
  receive(report: Report, now: number, senderTopic: string | null): Result[];
  /** Takes a report in again after a crash, without sending anything. */
  replay(report: Report, now: number, senderTopic: string | null): void;
  tick(now: number): Result[];
  flush(now: number): Result[];
  /** The object that replaces this one after a reset, or null if nothing need be kept. */
  emptied(): Place<Result> | null;
  save(): unknown;
  restore(stored: unknown): void;
}

export interface Output<Result> {
  /** The place, or else the topic of the last message. */
  readonly topic: string | null;
  readonly result: Result;
}

export type StoredPlaces = [name: string, place: unknown][];

/** How often to tick, in milliseconds, so that the shortest of these lengths is kept well. 0 stands for none. */
export function tickLengthFor(lengths: readonly number[]): number {
  const finest = Math.min(...lengths.filter((length) => length > 0));
  return clamp(Math.round(finest / 12), SHORTEST_TICK, LONGEST_TICK);
}

/** The time at which a report counts by the wall clock. Throws for one from the future. */
export function timeByWallClock(report: Report, now: number): number {
  const time = toTime(report.time);
  if (time <= now + MOST_AHEAD) return Math.min(time, now);
  throw new Error(
    `The observation is dated in the future. Check the clock and the time zone. Its time is ${report.time}.`,
  );
}

/** Any number of places, by name. The caller brings the time, and calls `tick` as it passes. */
export class Places<Result, Each extends Place<Result> = Place<Result>> {
  readonly byName = new Map<string, Each>();

  constructor(private readonly newPlace: () => Each) {}

  /** Throws, with nothing changed, for a report that cannot be taken. */
  receive(
    name: string,
    report: Report,
    now: number,
    topic: string | null = null,
    senderTopic: string | null = null,
  ): Result[] {
    const known = this.byName.get(name);
    const place = known ?? this.create(name);
    const results = place.receive(report, now, senderTopic);
    place.topic = topic !== null && topic.length <= LONGEST_NAME ? topic : null;
    if (!known) this.byName.set(name, place);
    return results;
  }

  /** Lets time pass for the named places, or for all. */
  tick(now: number, names: readonly string[] = [...this.byName.keys()]): Output<Result>[] {
    const held = names.filter((name) => this.byName.has(name));
    const places = held.map((name): [string, Each] => [name, this.open(name)]);
    const outputs = this.outputs(places, (place) => place.tick(now));
    for (const [name, place] of places) if (place.isSpent) this.byName.delete(name);
    return outputs;
  }

  /** Flushes one place, or all. A place that has had no sample answers `unknown`. */
  flush(name: string | null, now: number): Output<Result>[] {
    const isAll = name === null && this.byName.size > 0;
    const one = name ?? '';
    return this.outputs(
      isAll ? [...this.byName] : [[one, this.byName.get(one) ?? this.newPlace()]],
      (place) => place.flush(now),
    );
  }

  /** Resets one place, or all. */
  reset(name: string | null): void {
    for (const [each, place] of this.byName) {
      if (name !== null && name !== each) continue;
      const emptied = place.emptied();
      if (emptied) this.byName.set(each, emptied as Each);
      else this.byName.delete(each);
    }
  }

  /** For when places are no longer told apart. */
  dropNamedPlaces(): void {
    for (const name of this.byName.keys()) if (name !== '') this.byName.delete(name);
  }

  save(): StoredPlaces {
    return [...this.byName].map(([name, place]) => [name, place.save()]);
  }

  restore(stored: StoredPlaces): void {
    this.byName.clear();
    for (const [name, place] of stored) this.open(name).restore(place);
  }

  replay(name: string, report: Report, now: number, senderTopic: string | null = null): void {
    this.open(name).replay(report, now, senderTopic);
  }

  resume(name: string, progress: unknown): void {
    this.open(name).progress = progress;
  }

  /** The place of that name, which is made if it is not there. */
  open(name: string): Each {
    if (!this.byName.has(name)) this.byName.set(name, this.newPlace());
    return this.byName.get(name)!;
  }

  private create(name: string): Each {
    if (name.length > LONGEST_NAME) {
      throw new Error(
        `msg.topic is longer than ${LONGEST_NAME} characters. Use a short name for each place.`,
      );
    }
    if (this.byName.size >= MOST_PLACES) {
      throw new Error(`One node takes ${MOST_PLACES} places at most. Check msg.topic, or use a second node.`);
    }
    return this.newPlace();
  }

  private outputs(places: [string, Each][], resultsOf: (place: Each) => Result[]): Output<Result>[] {
    return places.flatMap(([name, place]) =>
      resultsOf(place).map((result) => ({ topic: name || place.topic, result })),
    );
  }
}
