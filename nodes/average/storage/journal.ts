import { everyFlag } from '../../../src/model/flags';
import { createReport, type Forecast, type Report } from '../../../src/model/report';
import { DAY } from '../../../src/model/time';
import { candidateOf, conditionKey } from '../../../src/summary/ledger/condition-key';
import type { Averager } from '../../../src/summary/running/averager';
import type { Progress } from '../../../src/summary/running/running-average';

/** A Report less its nulls and what follows from the rest, with its Condition as a key. */
type Sample = Partial<Omit<Report, 'condition'>> & Pick<Report, 'time' | 'source'> & { condition?: number };

export type JournalEntry = { place: string } & (
  { at: number; sample: Sample; forecast?: Forecast } | { progress: Progress }
);

const MEGABYTE = 1_000_000;
/** Past this, a snapshot is the cheaper way. */
const MOST_PENDING = MEGABYTE;
/** Forecasts are large, so new ones are written only while this budget lasts. */
const FORECAST_BYTES_A_DAY = 15 * MEGABYTE;
const FORECAST_BYTES_AT_ONCE = MEGABYTE / 2;

const withoutNull = (_key: string, value: unknown): unknown => value ?? undefined;

/** What has happened since the last save, as entries to append after a snapshot. */
export class Journal {
  /** Whether a forecast was left out since the last snapshot. */
  hasHeldBack = false;
  private entries: string[] = [];
  private bytes = 0;
  private readonly writtenProgress = new Map<string, string>();
  private readonly writtenForecasts = new Map<string, string>();
  private budget = { bytes: FORECAST_BYTES_AT_ONCE, at: 0 };

  constructor(private readonly averager: Averager) {}

  get isOverflowing(): boolean {
    return this.bytes > MOST_PENDING;
  }

  note(place: string, report: Report, at: number): void {
    if (this.isOverflowing) return;
    const { code: _code, text: _text, forecast, condition, ...rest } = report;
    const sample = { ...rest, condition: condition && conditionKey(condition) };
    const head = JSON.stringify({ place, at, sample }, withoutNull);
    const news = this.newForecast(`${place}\n${report.source}`, forecast, at);
    const entry = news === null ? head : `${head.slice(0, -1)},"forecast":${news}}`;
    this.entries.push(entry);
    this.bytes += entry.length;
  }

  /** Hands over the entries, with the progress of each place where that has changed. */
  drain(): string[] {
    const { entries } = this;
    const { places } = this.averager;
    for (const [place, { progress }] of places) {
      const entry = JSON.stringify({ place, progress });
      if (entry !== this.writtenProgress.get(place)) entries.push(entry);
      this.writtenProgress.set(place, entry);
    }
    for (const place of this.writtenProgress.keys())
      if (!places.has(place)) this.writtenProgress.delete(place);
    this.entries = [];
    this.bytes = 0;
    return entries;
  }

  /** To be called when a snapshot has taken the journal's place. */
  startOver(): void {
    this.writtenForecasts.clear();
    this.hasHeldBack = false;
  }

  private newForecast(sender: string, forecast: Forecast, at: number): string | null {
    if (forecast.hourly.length + forecast.daily.length === 0) return null;
    const earned = (Math.max(at - this.budget.at, 0) / DAY) * FORECAST_BYTES_A_DAY;
    this.budget = { bytes: Math.min(this.budget.bytes + earned, FORECAST_BYTES_AT_ONCE), at };
    const json = this.budget.bytes > 0 ? JSON.stringify(forecast) : null;
    if (json === null || json === this.writtenForecasts.get(sender)) {
      this.hasHeldBack = true;
      return null;
    }
    this.budget.bytes -= json.length;
    this.writtenForecasts.set(sender, json);
    return json;
  }
}

export function journalLine(checksum: string, entries: readonly string[]): string {
  return `{"after":"${checksum}","entries":[${entries.join(',')}]}\n`;
}

/** The entries that follow that snapshot, as far as they can be read. */
export function readJournal(text: string, checksum: string): { entries: JournalEntry[]; isDamaged: boolean } {
  const entries: JournalEntry[] = [];
  // What follows the last line break was cut off by the crash itself.
  for (const line of text.split('\n').slice(0, -1)) {
    try {
      const batch = JSON.parse(line) as { after: string; entries: JournalEntry[] };
      if (batch.after === checksum) for (const entry of batch.entries) entries.push(entry);
    } catch {
      return { entries, isDamaged: true };
    }
  }
  return { entries, isDamaged: false };
}

export function replay(entry: JournalEntry, averager: Averager): void {
  if ('progress' in entry) return averager.resume(entry.place, entry.progress);
  const { condition: key, flags, ...fields } = entry.sample;
  const condition = key === undefined ? null : candidateOf(key).condition;
  const report = createReport(fields.time, fields.source, condition, { ...everyFlag(null), ...flags });
  averager.replay(
    entry.place,
    { ...report, ...fields, forecast: entry.forecast ?? report.forecast },
    entry.at,
  );
}
