import type { SummarySettings } from './options';

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

const first = (values: readonly number[]): number => values[0]!;

/** One value from those that the sources have, in their order of priority: the first, or a blend of all. */
export function acrossSources<From>(
  sources: readonly From[],
  { combine }: SummarySettings,
  valueOf: (source: From) => number | null,
  blend = median,
): number | null {
  if (sources.length === 1) return valueOf(sources[0]!);
  const values = sources.map(valueOf).filter((value) => value !== null);
  if (values.length === 0) return null;
  return combine === 'priority' ? first(values) : blend(values);
}
