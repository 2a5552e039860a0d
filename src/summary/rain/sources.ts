import { sliceOf } from '../ledger/track';
import { maxAgeOf, rankOf, type SummarySettings } from '../options';
import { COARSE_SLICE } from './amounts';
import type { RankedSeries } from './combine';
import { LARGEST_TIP } from './limits';
import { type SeriesName, RainSource, Trust } from './source';

/** Within a source, the lower goes first. A counter loses nothing with a lost message, and a rate is only a sample. */
const ORDER: Record<SeriesName, number> = {
  counter: 0,
  daily: 0,
  earlierToday: 0,
  pastHours: 1,
  periods: 2,
  rates: 3,
};
const LAST_IN_ORDER = 4;
const TRUST_LEVELS = Object.keys(Trust).length;

/** The sources of a place that tell of rain, and whose word goes before whose. */
export class RainSources {
  /** By name. */
  all: RainSource[] = [];
  ranked: RankedSeries[] = [];
  /** The same, and what the daily totals held when they were first seen. */
  rankedForToday: RankedSeries[] = [];
  private readonly slice: number;

  constructor(
    private readonly settings: SummarySettings,
    length: number,
  ) {
    this.slice = length === 0 ? COARSE_SLICE : sliceOf(length);
  }

  find(name: string): RainSource | undefined {
    return this.all.find((source) => source.name === name);
  }

  open(name: string): RainSource {
    let source = this.find(name);
    if (source === undefined) {
      source = new RainSource(name, { maxAge: maxAgeOf(this.settings, name), slice: this.slice });
      this.all = [...this.all, source].sort((a, b) => (a.name < b.name ? -1 : 1));
    }
    return source;
  }

  remove(source: RainSource): void {
    this.all = this.all.filter((other) => other !== source);
    this.review();
  }

  /** For a source that proves to be several: the reading of that time came from the one with the new name. */
  split(name: string, newName: string, time: number): void {
    const source = this.find(name);
    if (source?.time === time) {
      this.open(newName).restore(source.save());
      this.remove(source);
    } else {
      // The step from one gauge's counter to another's was no rain.
      for (const counter of source?.counters ?? []) counter.amounts.clearAround(time);
    }
  }

  /** To be called when a source has changed. */
  review(): void {
    this.ranked = [];
    this.rankedForToday = [];
    for (const [index, source] of this.all.entries()) {
      const isStuck = hasStuckCounters(source);
      for (const [name, series] of Object.entries(source.byName)) {
        const trust = name === 'pastHours' ? Trust.Estimate : source.trust;
        const order =
          isStuck && name !== 'earlierToday'
            ? ORDER[name as SeriesName] || LAST_IN_ORDER
            : ORDER[name as SeriesName];
        const rank = this.rankOf(source, index, trust);
        const entry = { source: source.name, series, rank, order, isEstimate: trust !== Trust.Gauge };
        this.rankedForToday.push(entry);
        if (name !== 'earlierToday') this.ranked.push(entry);
      }
    }
  }

  /** In a blend, gauges go before estimates. With priority, the listed order goes before that, and no two are equal. */
  private rankOf({ name }: RainSource, index: number, trust: Trust): number {
    if (this.settings.combine !== 'priority') return trust;
    return (rankOf(this.settings, name) * TRUST_LEVELS + trust) * this.all.length + index;
  }
}

/** Its counters have not moved at all, though its amounts or its rate tell of more than a bucket can hold back. */
function hasStuckCounters({ counters, byName: { periods, rates } }: RainSource): boolean {
  if (counters.length === 0 || counters.some(({ amounts }) => amounts.between(-Infinity, Infinity) > 0))
    return false;
  const spans = counters[0]!.amounts.covered.all;
  const [from, to] = [spans[0]?.[0] ?? 0, spans.at(-1)?.[1] ?? 0];
  return [periods, rates].some((series) => series && series.amounts.between(from, to) > 2 * LARGEST_TIP);
}
