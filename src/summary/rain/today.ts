import { blendAmounts, combine, type RankedSeries } from './combine';
import { DailyTotal } from './daily-total';

/**
 * The rain that daily totals already held when they were first seen today, beyond what the amounts since
 * midnight explain. It counts for today, but for no window, because its hour is not known. It is negative where
 * a service had estimated more than the gauge caught, and null if no daily total began today.
 */
export function rainBeforeFirstReading(
  all: readonly RankedSeries[],
  midnight: number,
  now: number,
): number | null {
  if (!all.some(({ series }) => series instanceof DailyTotal)) return null;
  const ranks = all.filter(({ series }) => series.amounts.covers(midnight)).map(({ rank }) => rank);
  const begunToday = all.flatMap(({ series, rank }) => {
    const first = series instanceof DailyTotal ? series.firstReading : null;
    return first && first.time >= midnight && first.time <= now ? [{ ...first, rank }] : [];
  });
  const bestRank = Math.min(...ranks, ...begunToday.map(({ rank }) => rank));
  const unexplained = begunToday
    .filter(({ rank }) => rank === bestRank)
    .map(({ time, value }) => {
      const { amount, used } = combine(all, midnight, time, now);
      const replacesAll = [...used].every(({ rank }) => rank > bestRank);
      return replacesAll ? value - amount : Math.max(value - amount, 0);
    });
  return unexplained.length === 0 ? null : blendAmounts(unexplained, true);
}
