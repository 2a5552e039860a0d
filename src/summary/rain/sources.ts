import { MINUTE } from '../../model/time';
import { sliceOf } from '../ledger/track';
import { maxAgeOf, rankOf, type SummarySettings } from '../options';
import { type Amounts, COARSE_SLICE } from './amounts';
import type { RankedSeries } from './combine';
import { Counter } from './counter';
import { LARGEST_TIP } from './limits';
import { type SeriesName, RainSource, Trust } from './source';

/** Within a source, the lowest is preferred. A counter loses nothing when a message is lost, and a rate is only a sample. */
const ORDER: Record<SeriesName, number> = {
  counter: 0,
  daily: 0,
  pastHours: 1,
  periods: 2,
  rates: 3,
};
/** A station goes on showing a rate for up to this long after its last tip. */
const RATE_LINGERS = 30 * MINUTE;
const TRUST_LEVELS = Object.keys(Trust).length;

/** The sources of a place that report rain, and the order in which their series are preferred. */
export class RainSources {
  /** Sorted by name. */
  all: RainSource[] = [];
  ranked: RankedSeries[] = [];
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
      source = new RainSource(name, {
        maxAge: maxAgeOf(this.settings, name),
        slice: this.slice,
        wettestOther: (from, to) => this.wettestBeside(name, from, to),
      });
      this.all = [...this.all, source].sort((a, b) => (a.name < b.name ? -1 : 1));
    }
    return source;
  }

  remove(source: RainSource): void {
    this.all = this.all.filter((other) => other !== source);
    this.rank();
  }

  /** Splits a source that has proved to be two gauges. The reading of that time came from the one with the new name. */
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

  /** To be called whenever a source has changed. */
  rank(): void {
    this.ranked = [];
    for (const [index, source] of this.all.entries()) {
      const stuckAt = stuckSince(source);
      for (const [name, series] of Object.entries(source.byName)) {
        const trust = name === 'pastHours' ? Trust.Estimate : source.trust;
        this.ranked.push({
          source: source.name,
          series,
          rank: this.rankOf(source, index, trust),
          order: ORDER[name as SeriesName],
          usableUntil: series instanceof Counter ? stuckAt : Infinity,
          isEstimate: trust !== Trust.Gauge,
        });
      }
    }
  }

  private wettestBeside(name: string, from: number, to: number): Amounts | undefined {
    return this.ranked
      .filter(({ source, isEstimate }) => source !== name && !isEstimate)
      .map(({ series }) => series.amounts)
      .filter((amounts) => amounts.between(from, to) > 0)
      .sort((a, b) => b.between(from, to) - a.between(from, to))[0];
  }

  /** In a blend, gauges go before estimates. With priority, the listed order goes before that, and no two are equal. */
  private rankOf({ name }: RainSource, index: number, trust: Trust): number {
    if (this.settings.combine !== 'priority') return trust;
    return (rankOf(this.settings, name) * TRUST_LEVELS + trust) * this.all.length + index;
  }
}

/**
 * The time since which a source's counters have stood still, if its amounts or its rate have since added up to
 * more than a bucket can hold back. Otherwise it is Infinity.
 */
function stuckSince({ counters, byName: { periods, rates } }: RainSource): number {
  const spans = counters[0]?.amounts.covered.all ?? [];
  if (spans.length === 0) return Infinity;
  const lastRise = Math.max(...counters.map(({ amounts }) => amounts.lastRainAt));
  const [from, to] = [Math.max(spans[0]![0], lastRise + RATE_LINGERS), spans.at(-1)![1]];
  const isStuck = [periods, rates].some(
    (series) => series && series.amounts.between(from, to) > 2 * LARGEST_TIP,
  );
  return isStuck ? lastRise : Infinity;
}
