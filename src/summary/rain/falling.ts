import { everyFlag, type Flags, setMeasuredFalling } from '../../model/flags';
import type { Ledger } from '../ledger/ledger';
import type { Source } from '../ledger/source';

/** Lets a source with no condition and no rate of its own vote for rain by what its gauge gains. */
export function voteByGauge(source: Source, { rainfall }: Ledger, time: number): void {
  const gauge = rainfall.sources.find(source.name);
  if (gauge?.time !== time || source.kind === 'station') return;
  if (source.conditions.holds(time) || source.numbers.holds('precipitationRate', time)) return;
  const rate = gauge.rateAt(time);
  if (rate !== null) source.conditions.addSpell(rate, time, rate > 0 ? gauge.tips.until : time);
}

/**
 * The flags for what falls, from the gauge of a source that names no weather. It is null where the source's own
 * flags are to be used. A single Report cannot know of earlier tips, nor of another source's thermometer.
 */
export function gaugeFlags(source: Source, ledger: Ledger, time: number): Partial<Flags> | null {
  const isMeasured = source.conditions.isGaugeWet(time);
  if (isMeasured === null || !source.isFresh(time) || source.conditions.holds(time)) return null;
  const stated = source.flags.at('precipitating', time);
  const tips = ledger.rainfall.sources.find(source.name)?.tips;
  const hasRate = source.numbers.holds('precipitationRate', time);
  if (stated !== null && !hasRate) return null;
  if (!isMeasured && !(hasRate ? tips?.isDrizzling(time) : tips?.isFalling(time)))
    return stated === null ? { precipitating: false, raining: false } : null;
  // A source that has named what falls knows better than a thermometer.
  if (source.flags.at('snowing', time) !== null && stated) return null;
  const flags = everyFlag(null);
  setMeasuredFalling(flags, ledger.airAt(source, time));
  return { precipitating: true, raining: flags.raining, snowing: flags.snowing };
}
