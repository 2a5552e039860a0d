import type { Measurements } from '../../model/measurements';
import { HOUR, MINUTE } from '../../model/time';
import { Counter, type StoredCounter } from './counter';
import type { Pace } from './track';

const COUNTERS = ['precipitationTotal', 'precipitationToday'] as const;
type CounterField = (typeof COUNTERS)[number];
export type StoredRainfall = Partial<Record<CounterField, StoredCounter>>;

/** A bucket tips only every few minutes in light rain, so a rate is judged over this long. */
const RATE_SPAN = 10 * MINUTE;

/** The rain counters of one source. Today's sum serves as a counter too, where there is no running total. */
export class Rainfall {
  private readonly counters: Partial<Record<CounterField, Counter>> = {};

  constructor(private readonly pace: Pace) {}

  private get best(): Counter | undefined {
    return this.counters.precipitationTotal ?? this.counters.precipitationToday;
  }

  get isEmpty(): boolean {
    return this.best === undefined;
  }

  /** Whether there was anything to add. */
  add({ precipitationTotal, precipitationToday }: Measurements, time: number, now: number): boolean {
    if (precipitationTotal !== null) this.counter('precipitationTotal').add(time, precipitationTotal, now);
    if (precipitationToday !== null) this.counter('precipitationToday').add(time, precipitationToday, now);
    return precipitationTotal !== null || precipitationToday !== null;
  }

  /**
   * For a gauge that sends no rate of its own: the rate in mm/h, and until when it stands. Null unless the
   * reading of that time is the newest, and not the first.
   */
  spellAt(time: number): { rate: number; until: number } | null {
    const counter = this.best;
    const gained = counter?.newestTime === time ? counter.gained(time - RATE_SPAN, time) : null;
    if (gained === null) return null;
    return { rate: (gained * HOUR) / RATE_SPAN, until: gained > 0 ? counter!.roseAt + RATE_SPAN : time };
  }

  gained(from: number, to: number, keepSilent: boolean): number | null {
    const counter = this.best;
    return counter?.readingAt(keepSilent ? from : to, to) ? counter.gained(from, to) : null;
  }

  total(to: number): number | null {
    return this.counters.precipitationTotal?.readingAt(to, to)?.millimetres ?? null;
  }

  /** The source's own figure if it is from today, else what its counter gained. */
  today(midnight: number, to: number): number | null {
    const own = this.counters.precipitationToday?.readingAt(to, to);
    if (own && own.time >= midnight) return own.millimetres;
    return this.gained(midnight, to, false);
  }

  forget(from: number, midnight: number): void {
    for (const field of COUNTERS) this.counters[field]?.forget(from - RATE_SPAN, midnight);
  }

  save(): StoredRainfall {
    return Object.fromEntries(
      Object.entries(this.counters).map(([field, counter]) => [field, counter.save()]),
    );
  }

  restore(stored: StoredRainfall): void {
    for (const field of COUNTERS) if (stored[field]) this.counter(field).restore(stored[field]);
  }

  private counter(field: CounterField): Counter {
    return (this.counters[field] ??= new Counter(this.pace));
  }
}
