import { MEASUREMENTS } from '../model/measurements';
import type { Summary } from '../model/report';
import { round } from '../model/units';
import { startOfDay } from '../model/zone';
import type { Source } from './ledger/source';
import type { SummarySettings } from './options';

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

const first = (values: readonly number[]): number => values[0]!;

/** One value from those that the sources have, in their order of priority: the first, or a blend of all. */
export function across<From>(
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

/** A counter that runs wild in small steps can add up to more than any rain. */
function amountOf(name: 'precipitation' | 'precipitationToday', value: number | null): number | null {
  const { max, decimals } = MEASUREMENTS[name];
  return value === null || value > max ? null : round(value, decimals);
}

export function fillRainfall(
  summary: Summary,
  sources: readonly Source[],
  from: number,
  to: number,
  settings: SummarySettings,
): void {
  const gauges = sources.filter(({ rainfall }) => !rainfall.isEmpty).map(({ rainfall }) => rainfall);
  // A window that ends at midnight belongs to the day before.
  const midnight = startOfDay(to - 1, summary.timeZone ?? 'UTC');
  const gained = across(gauges, settings, (gauge) => gauge.gained(from, to, settings.keepSilentSources));
  summary.precipitation = amountOf('precipitation', gained);
  const today = across(gauges, settings, (gauge) => gauge.today(midnight, to));
  summary.precipitationToday = amountOf('precipitationToday', today);
  // Counters began at different times, so they have no median.
  summary.precipitationTotal = across(gauges, settings, (gauge) => gauge.total(to), first);
  for (const gauge of gauges) gauge.forget(from, midnight);
}
