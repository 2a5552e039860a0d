import { effectiveTime, isSummary, type Report } from '../model/report';
import { toIso, toTime } from '../model/time';
import { round } from '../model/units';
import { checkSummaryOptions } from '../summary/options';
import { LARGEST_TIP } from '../summary/rain/limits';
import { Rainfall, type StoredRainfall } from '../summary/rain/rainfall';
import type { CountedRain } from '../targets/target';

export interface SavedRainCount extends CountedRain {
  /** What is taken off the running total of `rainfall` to give the count. */
  readonly start: number;
  readonly rainfall: StoredRainfall;
}

/** A Summary's source changes with the sources behind it, while its total goes on. */
const SUMMARIES = 'summaries';

function tellsNoNewRain(summary: Report, previous: Report | undefined): boolean {
  const today = summary.precipitationToday;
  return !summary.precipitation && (!today || today === previous?.precipitationToday);
}

/**
 * The rain of one place since it was first published, for consumers that add it up. What arrives will not do for
 * that: a gauge has glitches and resets, and the total of a new average node begins at any value.
 */
export class RainCount {
  counted: CountedRain | null = null;
  private start: number | null = null;
  private readonly rainfall: Rainfall;

  constructor(maxAgeMinutes: number) {
    this.rainfall = new Rainfall(checkSummaryOptions({ maxAgeMinutes }), 0);
  }

  add(report: Report, now: number, previous?: Report): void {
    const source = isSummary(report) ? SUMMARIES : report.source;
    if (!this.rainfall.add(source, report, effectiveTime(report, now), now)) return;
    const total = this.rainfall.total(now);
    if (total === null) return;
    this.start ??= total;
    const gain = total - this.start - (this.counted?.total ?? 0);
    // A new average node begins its total at some gauge's reading, and tells of no rain that would explain the step.
    if (gain > LARGEST_TIP && isSummary(report) && tellsNoNewRain(report, previous)) this.start += gain;
    this.counted = { total: round(total - this.start, 2), since: this.counted?.since ?? toIso(now) };
  }

  save(): SavedRainCount | undefined {
    const { counted, start } = this;
    return counted && start !== null ? { ...counted, start, rainfall: this.rainfall.save() } : undefined;
  }

  restore({ total, since, start, rainfall }: SavedRainCount): void {
    this.counted = { total, since };
    this.start = start;
    this.rainfall.restore(rainfall);
  }
}

/** Throws for what is damaged. */
export function checkedRainCount(saved: unknown): SavedRainCount {
  const count = saved as SavedRainCount;
  new RainCount(1).restore(count);
  if (![count.total, count.start, toTime(count.since)].every(Number.isFinite))
    throw new Error('it is damaged');
  return count;
}
