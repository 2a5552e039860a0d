import { median } from '../measurements';
import type { Form } from './form';

/** One form of one source, and its standing. */
export interface Witness {
  readonly source: string;
  readonly form: Form;
  /** Among sources, the lower goes first, and equals are combined. */
  readonly rank: number;
  /** The same among the forms of one source. */
  readonly order: number;
  readonly isEstimate: boolean;
}

export interface Combined {
  /** In mm. */
  amount: number;
  /** Those that told a part of it; none if nothing is known of that time. */
  witnesses: Set<Witness>;
}

/**
 * What fell from one time to another. That time is cut only where those who tell of it change, since buckets
 * tip at different moments, and agree only over a long stretch.
 */
export function combine(all: readonly Witness[], from: number, to: number, now: number): Combined {
  const combined: Combined = { amount: 0, witnesses: new Set() };
  const edges = edgesOf(all, from, to);
  let start = from;
  let chosen: Witness[] = [];
  for (const [index, edge] of edges.entries()) {
    const next = index + 1 < edges.length ? chosenAt(all, edge, now) : [];
    if (next.length === chosen.length && next.every((witness, at) => witness === chosen[at])) continue;
    combined.amount += amountOf(chosen, start, edge);
    for (const witness of chosen) combined.witnesses.add(witness);
    [start, chosen] = [edge, next];
  }
  return combined;
}

function edgesOf(all: readonly Witness[], from: number, to: number): number[] {
  if (to <= from) return [];
  const edges = [from, to];
  for (const { form } of all) {
    for (const span of form.amounts.covered.all) {
      for (const edge of span) if (edge > from && edge < to && !edges.includes(edge)) edges.push(edge);
    }
  }
  return edges.sort((a, b) => a - b);
}

/** Those who tell of the stretch that begins then. One whose reading is still to come keeps lesser ones out. */
function chosenAt(all: readonly Witness[], time: number, now: number): Witness[] {
  const covers = ({ form }: Witness): boolean => form.amounts.covered.firstFrom(time) === time;
  const able = all.filter((each) => covers(each) || (time >= each.form.time && each.form.isAwaited(now)));
  const goesBefore = (one: Witness, other: Witness): boolean =>
    one.rank < other.rank ||
    (one.rank === other.rank && one.source === other.source && one.order < other.order);
  return able.filter((each) => covers(each) && !able.some((other) => goesBefore(other, each)));
}

function amountOf(witnesses: readonly Witness[], from: number, to: number): number {
  if (witnesses.length <= 1) return witnesses[0]?.form.amounts.between(from, to) ?? 0;
  const bySource = new Map<string, number>();
  // Of a source's counters, one may be stuck.
  for (const { source, form } of witnesses)
    bySource.set(source, Math.max(bySource.get(source) ?? 0, form.amounts.between(from, to)));
  const amounts = [...bySource.values()];
  // Two gauges cannot outvote each other, and one that caught nothing at all is blocked or out of use.
  const isOneIdle = amounts.length === 2 && amounts.includes(0) && !witnesses[0]!.isEstimate;
  return isOneIdle ? Math.max(...amounts) : median(amounts);
}
