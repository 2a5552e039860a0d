import { explain } from '../model/explain';
import type { Report, Summary } from '../model/report';
import { type Instant, toTime } from '../model/time';
import { addForecast } from './forecast';
import { Ledger } from './ledger/ledger';
import { checkSummaryOptions, type SummaryOptions } from './options';
import { summaryOf } from './window';

export interface SummarizeOptions extends SummaryOptions {
  /** The time of the oldest report if absent. */
  from?: Instant;
  /** The time of the newest report if absent. */
  to?: Instant;
}

/** Throws for an option that will not do. */
export function summarizeReports(reports: readonly Report[], options: SummarizeOptions): Summary {
  const ledger = new Ledger(checkSummaryOptions(options));
  const samples = reports.map((report) => ({ report, time: toTime(report.time) }));
  // Of two that disagree about the same moment, the same one wins in whatever order they come.
  samples.sort((a, b) => a.time - b.time || compareText(a.report, b.report));
  const to = bound('to', options.to ?? samples.at(-1)?.time);
  const from = bound('from', options.from ?? Math.min(samples[0]?.time ?? to, to));
  if (from > to) throw new Error('The window ends before it begins. Give a "from" that is not after "to".');
  for (const { report, time } of samples) if (time <= to) ledger.add(report, time, to);
  return addForecast(summaryOf(ledger, from, to), ledger, to);
}

function compareText(one: Report, other: Report): number {
  const [a, b] = [one.source, other.source];
  if (a !== b) return a < b ? -1 : 1;
  return JSON.stringify(one) < JSON.stringify(other) ? -1 : 1;
}

function bound(name: string, instant: Instant | undefined): number {
  const time = toTime(instant ?? NaN);
  if (Number.isNaN(time))
    throw new Error(explain(`The ${name} option must be a time.`, 'Give a Date or ISO 8601 text.'));
  return time;
}
