import { emptyForecast, isSummary, type Report, type Summary } from '../../model/report';
import { HOUR, toIso, toTime } from '../../model/time';
import { addForecast } from '../../summary/forecast';
import { Ledger } from '../../summary/ledger/ledger';
import { checkSummaryOptions } from '../../summary/options';
import { RunningAverage } from '../../summary/running/running-average';
import { summaryOf } from '../../summary/window';
import type { PastHour } from './timelines';

const MOST_SOURCES = 50;

/** Lets one card stand alone: it joins the Reports of several sources, and sums up each hour for the strip. */
export class CardMemory {
  private readonly present = new Ledger(checkSummaryOptions({}), 1, MOST_SOURCES);
  private blocks: RunningAverage | undefined;
  /** The time of the last message. */
  private latest: number | undefined;

  /** The weather to show now. A Summary has been put together already, and an old Report is shown as old. */
  presentWith(report: Report, now: number): Report {
    if (isSummary(report)) return report;
    this.present.add(report, Math.min(toTime(report.time), now), now);
    const joined = addForecast(summaryOf(this.present, now, now), this.present, now);
    return joined.sources.some(({ fresh }) => fresh) ? joined : report;
  }

  /** The hours that have ended since the last message, and the present one as far as it has come. */
  hoursWith(report: Report, now: number): PastHour[] {
    if (isSummary(report) && toTime(report.to) > now) return [];
    const blocks = (this.blocks ??= hourlyBlocks(report.timeZone ?? 'UTC'));
    const ended = isSummary(report)
      ? this.addSummary(blocks, report)
      : blocks.receive(sampleAt(Math.min(toTime(report.time), now), report), now, null);
    this.latest = now;
    const hours = [...ended, ...blocks.flush(now)];
    hours.at(-1)!.time = toIso(blocks.blockEnd(now)!);
    return hours.filter(isKnown);
  }

  /** A Summary speaks of the time before it. It tells all that is known, so what it lacks must end here too. */
  private addSummary(blocks: RunningAverage, summary: Summary): Summary[] {
    const end = toTime(summary.time);
    const isFresh = summary.sources.some(({ fresh }) => fresh);
    const start = isFresh ? Math.min(Math.max(toTime(summary.from), this.latest ?? end), end) : end;
    return blocks.receive({ ...sampleAt(start, summary), fieldTimes: {} }, start, null);
  }
}

function sampleAt(time: number, report: Report): Report {
  return { ...report, time: toIso(time), forecast: emptyForecast() };
}

function isKnown({ condition, temperature, precipitation }: Summary): boolean {
  return (condition ?? temperature ?? precipitation) !== null;
}

function hourlyBlocks(machineZone: string): RunningAverage {
  return new RunningAverage({
    source: 'card',
    settings: checkSummaryOptions({ keepSilentSources: true }),
    windowType: 'fixed',
    length: HOUR,
    clock: 'wall',
    sendOn: 'input',
    interval: HOUR,
    hold: 0,
    machineZone,
  });
}
