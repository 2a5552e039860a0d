import { emptyForecast } from '../../model/create-report';
import { clamp } from '../../model/numbers';
import { effectiveTime, hasFreshSource, isSummary, type Report, type Summary } from '../../model/report';
import { HOUR, toIso, toTime } from '../../model/time';
import { checkSummaryOptions } from '../../summary/options';
import type { Rainfall } from '../../summary/rain/rainfall';
import { blockAt } from '../../summary/running/blocks';
import { RunningAverage, type StoredAverage } from '../../summary/running/running-average';
import { type PastHour, pastHourOf, STRIP_HOURS } from './past-hour';

export interface StoredStripHistory {
  zone: string;
  ended: PastHour[];
  average: StoredAverage;
  summarizedUntil: number | null;
}

const NO_HOUR = { condition: null, isDay: null, temperature: null };

/** Sums up each hour of the card's weather, and keeps a day of them. */
export class StripHistory {
  private readonly average: RunningAverage;
  private ended: PastHour[] = [];
  /** The time of the last Summary that came in. */
  private summarizedUntil: number | null = null;

  constructor(private readonly zone: string) {
    this.average = new RunningAverage({
      source: 'card',
      settings: checkSummaryOptions({ keepSilentSources: true }),
      windowType: 'fixed',
      length: HOUR,
      clock: 'wall',
      sendOn: 'input',
      interval: HOUR,
      hold: 0,
      machineZone: zone,
    });
  }

  static from({ zone, ended, average, summarizedUntil }: StoredStripHistory): StripHistory {
    const hours = new StripHistory(zone);
    hours.average.restore(average);
    hours.ended = ended;
    hours.summarizedUntil = summarizedUntil;
    return hours;
  }

  add(report: Report, now: number, senderTopic: string | null): void {
    if (isSummary(report)) return this.addSummary(report);
    const sample = sampleAt(effectiveTime(report, now), report);
    this.keep(this.average.receive(sample, now, senderTopic));
  }

  /** The whole hours before `now`. Their rain is looked up each time, since it can be learned hours later. */
  before(now: number, rainfall: Rainfall): PastHour[] {
    this.keep(this.average.tick(now));
    const [end] = blockAt(now, HOUR, this.zone);
    return Array.from({ length: STRIP_HOURS }, (_, hoursAgo) => {
      const to = end - hoursAgo * HOUR;
      const time = toIso(to);
      const hour = this.ended.findLast((each) => each.time === time) ?? NO_HOUR;
      return { ...hour, time, precipitation: rainfall.between(to - HOUR, to).amount };
    });
  }

  save(): StoredStripHistory {
    const { zone, ended, summarizedUntil } = this;
    return { zone, ended, average: this.average.save(), summarizedUntil };
  }

  /** A Summary speaks of the time before it. It tells all that is known, so what it lacks must end here too. */
  private addSummary(summary: Summary): void {
    const end = toTime(summary.time);
    const isFresh = hasFreshSource(summary);
    const start = isFresh ? clamp(toTime(summary.from), this.summarizedUntil ?? end, end) : end;
    this.keep(this.average.receive({ ...sampleAt(start, summary), fieldTimes: {} }, start, null));
    this.summarizedUntil = end;
  }

  private keep(hours: readonly Summary[]): void {
    if (hours.length > 0) this.ended = [...this.ended, ...hours.map(pastHourOf)].slice(-STRIP_HOURS);
  }
}

function sampleAt(time: number, report: Report): Report {
  return { ...report, time: toIso(time), forecast: emptyForecast() };
}
