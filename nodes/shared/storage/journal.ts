import { everyFlag } from '../../../src/model/flags';
import { createReport, type Forecast, type Report } from '../../../src/model/report';
import { DAY } from '../../../src/model/time';
import { checkedReport } from '../../../src/providers/own/report';
import { candidateOf, conditionKey } from '../../../src/summary/ledger/condition-key';

/** A Report less its nulls and what follows from the rest, with its Condition as a key. */
type Sample = Partial<Omit<Report, 'condition'>> & Pick<Report, 'time' | 'source'> & { condition?: number };

type Entry<Progress> = { place: string } & (
  { at: number; sample: Sample; topic?: string; forecast?: Forecast } | { progress: Progress }
);

/** What a journal is kept of: places that each take Reports, and have a little state besides. */
export interface Journalled<Progress> {
  readonly places: ReadonlyMap<string, { readonly progress: Progress }>;
  /** Takes a Report again, as it did at that time, but sends nothing. */
  replay(place: string, report: Report, at: number, senderTopic: string | null): void;
  resume(place: string, progress: Progress): void;
}

const MEGABYTE = 1_000_000;
/** Past this, a snapshot is the cheaper way. */
const MOST_PENDING = MEGABYTE;
/** Forecasts are large, so new ones are written only while this budget lasts. */
const FORECAST_BYTES_A_DAY = 15 * MEGABYTE;
const FORECAST_BYTES_AT_ONCE = MEGABYTE / 2;

function withoutNulls(fields: object): object {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null));
}

/** What has happened since the last save, as entries to append after a snapshot. */
export class Journal<Progress> {
  private needsSnapshot = false;
  private entries: string[] = [];
  private bytes = 0;
  private readonly writtenProgress = new Map<string, string>();
  private readonly writtenForecasts = new Map<string, string>();
  private budget = { bytes: FORECAST_BYTES_AT_ONCE, at: 0 };

  constructor(private readonly subject: Journalled<Progress>) {}

  note(place: string, report: Report, at: number, senderTopic: string | null = null): void {
    if (this.needsSnapshot) return;
    const { code: _code, text: _text, forecast, condition, flags, ...rest } = report;
    const sample = withoutNulls({
      ...rest,
      flags: withoutNulls(flags),
      condition: condition && conditionKey(condition),
    });
    const head = JSON.stringify({ place, at, sample, topic: senderTopic ?? undefined });
    const news = this.newForecast(`${place}\n${report.source}`, forecast, at);
    const entry = news === null ? head : `${head.slice(0, -1)},"forecast":${news}}`;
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
    const { places } = this.subject;
    for (const [place, { progress }] of places) {
      const entry = JSON.stringify({ place, progress });
      if (entry !== this.writtenProgress.get(place)) entries.push(entry);
      this.writtenProgress.set(place, entry);
    }
    for (const place of this.writtenProgress.keys())
      if (!places.has(place)) this.writtenProgress.delete(place);
    this.entries = [];
    this.bytes = 0;
    return this.needsSnapshot ? null : entries;
  }

  /** To be called when a snapshot has taken the journal's place. */
  startOver(): void {
    this.drain();
    this.writtenForecasts.clear();
    this.needsSnapshot = false;
  }

  replay(entries: readonly unknown[]): void {
    for (const entry of entries as Entry<Progress>[]) {
      if ('progress' in entry) this.subject.resume(entry.place, entry.progress);
      else
        this.subject.replay(
          entry.place,
          reportOf(entry.sample, entry.forecast),
          entry.at,
          entry.topic ?? null,
        );
    }
    this.drain();
  }

  private newForecast(sender: string, forecast: Forecast, at: number): string | null {
    if (forecast.hourly.length + forecast.daily.length === 0) return null;
    const earned = (Math.max(at - this.budget.at, 0) / DAY) * FORECAST_BYTES_A_DAY;
    this.budget = { bytes: Math.min(this.budget.bytes + earned, FORECAST_BYTES_AT_ONCE), at };
    const json = this.budget.bytes > 0 ? JSON.stringify(forecast) : null;
    if (json === null || json === this.writtenForecasts.get(sender)) return null;
    this.budget.bytes -= json.length;
    this.writtenForecasts.set(sender, json);
    return json;
  }
}

function reportOf({ condition: key, flags, ...fields }: Sample, forecast: Forecast | undefined): Report {
  const condition = key === undefined ? null : candidateOf(key).condition;
  const report = createReport(fields.time, fields.source, condition, { ...everyFlag(null), ...flags });
  return checkedReport({ ...report, ...fields, forecast: forecast ?? report.forecast }, null);
}
