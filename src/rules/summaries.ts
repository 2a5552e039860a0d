import { evictOldest } from '../model/bounded-maps';
import { createReport, emptyForecast } from '../model/create-report';
import { FLAG_NAMES } from '../model/flags';
import { MEASUREMENT_NAMES } from '../model/measurements';
import type { FieldName, IsCurrent, Report, Summary } from '../model/report';
import { toIso, toTime } from '../model/time';

const MOST_AVERAGES = 50;

/**
 * Like a station's Report, a Summary tells all that is known, so a null in it ends that field. Each field is
 * as old as its last reading, or a window that merely moves on would keep a dead sensor fresh.
 */
export function withFieldTimes(summary: Summary): Summary {
  // The sources of a forecast window are hours old by nature.
  if (summary.to > summary.time) return { ...summary, fieldTimes: {} };
  const newestOf = (names?: readonly string[]): string | undefined =>
    summary.sources
      .filter(({ source }) => names?.includes(source) ?? true)
      .map(({ time }) => time)
      .sort()
      .at(-1);
  const newest = newestOf();
  const fieldTimes: Report['fieldTimes'] = { condition: newest };
  for (const name of FLAG_NAMES) fieldTimes[name] = newest;
  for (const name of MEASUREMENT_NAMES) {
    if (summary[name] !== null) fieldTimes[name] = newestOf(summary.fieldSources[name]);
  }
  for (const [name, time] of Object.entries(summary.olderFields ?? {}) as [FieldName, string][]) {
    if (toTime(time) < toTime(fieldTimes[name] ?? time)) fieldTimes[name] = time;
  }
  return { ...summary, fieldTimes };
}

/** The last Summary of each average that sends only on change, and is thus silent in steady weather. */
export class StandingSummaries {
  private bySource = new Map<string, Summary>();

  note(summary: Summary): void {
    const { bySource } = this;
    bySource.delete(summary.source);
    if (!summary.expires) bySource.set(summary.source, { ...summary, forecast: emptyForecast() });
    evictOldest(bySource, MOST_AVERAGES);
  }

  /** What still stands, as of now. That leaves out the measurements, which change without a message. */
  renewed(isCurrent: IsCurrent, now: number): Report[] {
    return [...this.bySource.values()]
      .filter((summary) => isCurrent(summary, now))
      .map(({ source, condition, flags }) => createReport(toIso(now), source, condition, flags));
  }

  save(): Summary[] {
    return [...this.bySource.values()];
  }

  restore(stored: readonly Summary[]): void {
    this.bySource = new Map(stored.map((summary) => [summary.source, summary]));
  }
}
