import { effectiveTime, hasFreshSource, isSummary, type Report } from '../../model/report';
import { toTime } from '../../model/time';
import { addForecast } from '../../summary/forecast';
import type { Ledger, StoredLedger } from '../../summary/ledger/ledger';
import { checkSummaryOptions } from '../../summary/options';
import { ledgerFor } from '../../summary/running/running-average';
import { summaryOf } from '../../summary/window';
import type { PastHour } from './past-hour';
import { type StoredStripHistory, StripHistory } from './strip-history';

export interface StoredCardMemory {
  ledger: StoredLedger;
  hours: StoredStripHistory;
}

/** Lets one card stand alone: it joins the Reports of several sources, and sums up each hour for the strip. */
export class CardMemory {
  private readonly ledger: Ledger;
  private hours: StripHistory | null = null;
  /** What is shown while the ledger has nothing fresh, so that old weather is shown as old. */
  private last: Report | null = null;
  /** A Summary that came in has been put together already, and is shown as it is. */
  private showsSummary = false;

  /** With no time zone, that of the weather is used. */
  constructor(private readonly timeZone = '') {
    this.ledger = ledgerFor({ settings: checkSummaryOptions(timeZone ? { timeZone } : {}), length: 0 });
  }

  add(report: Report, now: number, senderTopic: string | null = null): void {
    this.last = report;
    this.showsSummary = isSummary(report);
    if (isSummary(report) && toTime(report.to) > now) return;
    const time = effectiveTime(report, now);
    if (this.showsSummary) this.ledger.rainfall.add(report.source, report, time, now);
    else this.ledger.add(report, time, now, senderTopic);
    this.hours ??= new StripHistory(this.timeZone || (report.timeZone ?? 'UTC'));
    this.hours.add(report, now, senderTopic);
  }

  /** The weather to show, and the moment to show it for. Null until there is any. */
  presentAt(wallTime: number): { report: Report; now: number } | null {
    // A Summary may be of replayed history, so it brings its own present.
    if (this.last && this.showsSummary) return { report: this.last, now: toTime(this.last.time) };
    const joined = summaryOf(this.ledger, wallTime, wallTime);
    if (hasFreshSource(joined)) this.last = addForecast(joined, this.ledger, wallTime);
    return this.last && { report: this.last, now: wallTime };
  }

  hoursBefore(now: number): PastHour[] {
    return this.hours?.before(now, this.ledger.rainfall) ?? [];
  }

  save(): StoredCardMemory | null {
    return this.hours && { ledger: this.ledger.save(), hours: this.hours.save() };
  }

  restore({ ledger, hours }: StoredCardMemory): void {
    this.ledger.restore(ledger);
    this.hours = StripHistory.from(hours);
  }
}
