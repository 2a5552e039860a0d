import { withSevereByWeather } from '../../../src/model/alerts';
import { createReport } from '../../../src/model/create-report';
import { everyFlag } from '../../../src/model/flags';
import type { Forecast, Report } from '../../../src/model/report';
import { MINUTE } from '../../../src/model/time';
import { checkedReport } from '../../../src/providers/own/report';
import { candidateOf, conditionKey } from '../../../src/summary/ledger/condition-key';
import { WriteBudget } from './write-budget';

/** A Report less its nulls and what follows from the rest, with its Condition as a key. */
type Sample = Partial<Omit<Report, 'condition'>> & Pick<Report, 'time' | 'source'> & { condition?: number };

type Entry<Progress> = { place: string } & (
  { at: number; sample: Sample; topic?: string; forecast?: Partial<Forecast> } | { progress: Progress }
);

/** What a journal is kept of: places that each take Reports, and have a little state besides. */
export interface Journalled<Progress> {
  readonly byName: ReadonlyMap<string, { readonly progress: Progress }>;
  /** Takes a Report again, as it did at that time, but sends nothing. */
  replay(place: string, report: Report, at: number, senderTopic: string | null): void;
  resume(place: string, progress: Progress): void;
}

const MEGABYTE = 1_000_000;
/** Past this, a snapshot is the cheaper way. */
const MOST_PENDING = MEGABYTE;
/** Unchanged alerts are written again this often, as they last only while their source repeats them. */
const ALERT_RENEWAL = 10 * MINUTE;

function withoutNulls(fields: object): object {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null));
}

/** What has happened since the last save, as entries to append after a snapshot. */
export class Journal<Progress> {
  private needsSnapshot = false;
  private entries: string[] = [];
  private bytes = 0;
  private readonly writtenProgress = new Map<string, string>();
  private readonly forecasts = new WriteBudget(15 * MEGABYTE);
  private readonly nowcasts = new WriteBudget(2 * MEGABYTE);
  private readonly alerts = new WriteBudget(MEGABYTE);

  constructor(private readonly places: Journalled<Progress>) {}

  note(place: string, report: Report, at: number, senderTopic: string | null = null): void {
    if (this.needsSnapshot) return;
    const sender = `${place}\n${report.source}`;
    const {
      code: _code,
      text: _text,
      forecast,
      condition,
      flags,
      alerts,
      alertsTime,
      ...rest
    } = withSevereByWeather(report);
    const sample = withoutNulls({
      ...rest,
      ...(this.tellsOfAlerts(sender, report, at) && { alerts, alertsTime }),
      flags: withoutNulls(flags),
      condition: condition && conditionKey(condition),
    });
    const news = this.newForecast(sender, forecast, at);
    const entry = JSON.stringify({ place, at, sample, topic: senderTopic ?? undefined, forecast: news });
    this.entries.push(entry);
    this.bytes += entry.length;
    if (this.bytes > MOST_PENDING) this.requireSnapshot();
  }

  /** For a change that entries cannot tell, such as a reset. */
  requireSnapshot(): void {
    this.needsSnapshot = true;
  }

  /** Hands over the entries, with the progress of each place where that has changed. Null asks for a snapshot. */
  drain(): string[] | null {
    const { entries } = this;
    const { byName } = this.places;
    for (const [place, { progress }] of byName) {
      const entry = JSON.stringify({ place, progress });
      if (entry !== this.writtenProgress.get(place)) entries.push(entry);
      this.writtenProgress.set(place, entry);
    }
    for (const place of this.writtenProgress.keys())
      if (!byName.has(place)) this.writtenProgress.delete(place);
    this.entries = [];
    this.bytes = 0;
    return this.needsSnapshot ? null : entries;
  }

  /** To be called when a snapshot has taken the journal's place. */
  startOver(): void {
    this.drain();
    for (const budget of [this.forecasts, this.nowcasts, this.alerts]) budget.forget();
    this.needsSnapshot = false;
  }

  replay(entries: readonly unknown[]): void {
    for (const entry of entries as Entry<Progress>[]) {
      if ('progress' in entry) this.places.resume(entry.place, entry.progress);
      else
        this.places.replay(
          entry.place,
          reportOf(entry.sample, entry.forecast),
          entry.at,
          entry.topic ?? null,
        );
    }
    this.drain();
  }

  private newForecast(
    sender: string,
    { minutely, hourly, daily }: Forecast,
    at: number,
  ): Partial<Forecast> | undefined {
    const hasMinutes = minutely.length > 0 && this.nowcasts.admits(sender, minutely, at);
    const hasHours = hourly.length + daily.length > 0 && this.forecasts.admits(sender, [hourly, daily], at);
    if (!hasMinutes && !hasHours) return undefined;
    return { ...(hasMinutes && { minutely }), ...(hasHours && { hourly, daily }) };
  }

  /** An empty list costs nothing, and withdraws what was there. */
  private tellsOfAlerts(sender: string, { alerts, alertsTime }: Report, at: number): boolean {
    if (alerts.length > 0) return this.alerts.admits(sender, [alerts, Math.floor(at / ALERT_RENEWAL)], at);
    if (alertsTime !== null) this.alerts.forget(sender);
    return alertsTime !== null;
  }
}

function reportOf({ condition: key, flags, ...fields }: Sample, forecast: Partial<Forecast> = {}): Report {
  // Version 1 did not note whose an amount was or what period it was for, and did not count it.
  if (fields.isEstimate === undefined) delete fields.precipitation;
  const condition = key === undefined ? null : candidateOf(key).condition;
  const report = createReport(fields.time, fields.source, condition, { ...everyFlag(null), ...flags });
  return checkedReport({ ...report, ...fields, forecast: { ...report.forecast, ...forecast } }, null);
}
