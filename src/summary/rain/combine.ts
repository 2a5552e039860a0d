import { median } from '../across-sources';
import { Rates } from './rates';
import type { Series } from './series';

/** A series of one source, with its place in the order of preference. */
export interface RankedSeries {
  readonly source: string;
  readonly series: Series;
  /** The source with the lowest rank is used. Sources of equal rank are blended. */
  readonly rank: number;
  /** Of one source's series, the one with the lowest order is used. */
  readonly order: number;
  /** A counter that is stuck is not used from this time on. For any other series it is Infinity. */
  readonly usableUntil: number;
  readonly isEstimate: boolean;
}

export interface Combined {
  /** In mm. */
  amount: number;
  /** The series that gave a part of the amount. It is empty if nothing is known of that time. */
  used: Set<RankedSeries>;
}

/**
 * What fell from one time to another. The time is cut into stretches only where the choice of series changes,
 * because buckets tip at different moments, and agree only over a long stretch.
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

/** The median, except that of two gauges, one that caught nothing at all is taken to be blocked or out of use. */
export function blendAmounts(amounts: readonly number[], areGauges: boolean): number {
  const isOneIdle = areGauges && amounts.length === 2 && amounts.includes(0);
  return isOneIdle ? Math.max(...amounts) : median(amounts);
}

/** The times at which any series begins or ends, in order. */
function edgesOf(all: readonly RankedSeries[], from: number, to: number): number[] {
  if (to <= from) return [];
  const edges = [from, to];
  const add = (edge: number): void => {
    const at = edges.findIndex((other) => other >= edge);
    if (at > 0 && edges[at] !== edge) edges.splice(at, 0, edge);
  };
  for (const { series, usableUntil } of all) {
    for (const span of series.amounts.covered.all) span.forEach(add);
    add(usableUntil);
  }
  return edges;
}

/** The best series for the stretch that begins then. While a better one's reading is on its way, there are none. */
function chosenAt(all: readonly RankedSeries[], time: number, now: number): RankedSeries[] {
  const candidates = all.filter(
    ({ series, usableUntil }) =>
      time < usableUntil && (series.amounts.covers(time) || (time >= series.time && series.isAwaited(now))),
  );
  return candidates.filter(
    (each) => each.series.amounts.covers(time) && !candidates.some((other) => goesBefore(other, each)),
  );
}

function goesBefore(one: RankedSeries, other: RankedSeries): boolean {
  if (one.rank !== other.rank) return one.rank < other.rank;
  return one.source === other.source && one.order < other.order;
}

function amountOf(chosen: readonly RankedSeries[], from: number, to: number): number {
  const amountIn = ({ series }: RankedSeries): number => series.amounts.between(from, to);
  if (chosen.length <= 1) return chosen[0] ? amountIn(chosen[0]) : 0;
  // A rate is only a sample, so it is left out where another source has measured the rain itself.
  const measured = chosen.filter(({ series }) => !(series instanceof Rates));
  const counted = measured.some((entry) => amountIn(entry) > 0) ? measured : chosen;
  const bySource = new Map<string, number>();
  // One of a source's two counters may be stuck, so the higher amount is taken.
  for (const entry of counted)
    bySource.set(entry.source, Math.max(bySource.get(entry.source) ?? 0, amountIn(entry)));
  return blendAmounts([...bySource.values()], !chosen[0]!.isEstimate);
}
