import { median } from '../measurements';
import type { Series } from './series';

/** One series of one source, and its standing. */
export interface RankedSeries {
  readonly source: string;
  readonly series: Series;
  /** Among sources, the lower goes first, and equals are combined. */
  readonly rank: number;
  /** The same among the byName of one source. */
  readonly order: number;
  readonly isEstimate: boolean;
}

export interface Combined {
  /** In mm. */
  amount: number;
  /** Those that told a part of it; none if nothing is known of that time. */
  used: Set<RankedSeries>;
}

/**
 * What fell from one time to another. That time is cut only where those who tell of it change, since buckets
 * tip at different moments, and agree only over a long stretch.
 */
export function combine(all: readonly RankedSeries[], from: number, to: number, now: number): Combined {
  const combined: Combined = { amount: 0, used: new Set() };
  const edges = edgesOf(all, from, to);
  let start = from;
  let chosen: RankedSeries[] = [];
  for (const [index, edge] of edges.entries()) {
    const next = index + 1 < edges.length ? chosenAt(all, edge, now) : [];
    if (next.length === chosen.length && next.every((entry, at) => entry === chosen[at])) continue;
    combined.amount += amountOf(chosen, start, edge);
    for (const entry of chosen) combined.used.add(entry);
    [start, chosen] = [edge, next];
  }
  return combined;
}

function edgesOf(all: readonly RankedSeries[], from: number, to: number): number[] {
  if (to <= from) return [];
  const edges = [from, to];
  for (const { series } of all) {
    for (const span of series.amounts.covered.all) {
      for (const edge of span) if (edge > from && edge < to && !edges.includes(edge)) edges.push(edge);
    }
  }
  return edges.sort((a, b) => a - b);
}

/** Those who tell of the stretch that begins then. One whose reading is still to come keeps lesser ones out. */
function chosenAt(all: readonly RankedSeries[], time: number, now: number): RankedSeries[] {
  const covers = ({ series }: RankedSeries): boolean => series.amounts.covered.firstFrom(time) === time;
  const able = all.filter((each) => covers(each) || (time >= each.series.time && each.series.isAwaited(now)));
  const goesBefore = (one: RankedSeries, other: RankedSeries): boolean =>
    one.rank < other.rank ||
    (one.rank === other.rank && one.source === other.source && one.order < other.order);
  return able.filter((each) => covers(each) && !able.some((other) => goesBefore(other, each)));
}

function amountOf(ranked: readonly RankedSeries[], from: number, to: number): number {
  if (ranked.length <= 1) return ranked[0]?.series.amounts.between(from, to) ?? 0;
  const bySource = new Map<string, number>();
  // Of a source's counters, one may be stuck.
  for (const { source, series } of ranked)
    bySource.set(source, Math.max(bySource.get(source) ?? 0, series.amounts.between(from, to)));
  const amounts = [...bySource.values()];
  // Two gauges cannot outvote each other, and one that caught nothing at all is blocked or out of use.
  const isOneIdle = amounts.length === 2 && amounts.includes(0) && !ranked[0]!.isEstimate;
  return isOneIdle ? Math.max(...amounts) : median(amounts);
}
