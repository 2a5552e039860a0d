import { isSummary, type Report } from '../../model/report';
import { HOUR, MINUTE, toTime } from '../../model/time';
import { type Sample, sampleOf } from '../ledger/sample';
import { Counter } from './counter';
import { DailyTotal } from './daily-total';
import type { Series, StoredSeries, Surroundings } from './series';
import { LARGEST_TIP } from './limits';
import { PastHours } from './past-hours';
import { Periods } from './periods';
import { Rates } from './rates';
import { RATE_SPAN, type StoredTips, Tips } from './tips';

/** The lowest is preferred. A source that names the sky and has no counter may well be a service, so it is `Unknown`. */
export const Trust = { Gauge: 0, Unknown: 1, Estimate: 2 } as const;
export type Trust = (typeof Trust)[keyof typeof Trust];

const SERIES = {
  counter: Counter,
  daily: DailyTotal,
  pastHours: PastHours,
  periods: Periods,
  rates: Rates,
};

export type SeriesName = keyof typeof SERIES;
type SeriesByName = { [Name in SeriesName]?: InstanceType<(typeof SERIES)[Name]> };

export interface StoredRainSource {
  name: string;
  trust: Trust;
  series: Partial<Record<SeriesName, StoredSeries<unknown>>>;
  tips: StoredTips | null;
}

export function tellsRain(report: Report): boolean {
  if (report.pastPrecipitation.length > 0) return true;
  if (report.isForecast) return false;
  // A Summary's own amount is that of its window, which would be counted again with each Summary.
  if (isSummary(report)) return (report.precipitationTotal ?? report.precipitationToday) !== null;
  const { precipitationTotal, precipitationToday, precipitationRate } = report;
  const precipitation = report.precipitationMinutes === 0 ? null : report.precipitation;
  return (precipitationTotal ?? precipitationToday ?? precipitation ?? precipitationRate) !== null;
}

/** The rain of one source, as one series for each kind of reading that it sends. */
export class RainSource {
  trust: Trust = Trust.Gauge;
  readonly byName: SeriesByName = {};
  readonly tips = new Tips();
  private series: readonly Series[] = [];

  constructor(
    readonly name: string,
    private readonly surroundings: Surroundings,
  ) {}

  /** The time of its newest reading. */
  get time(): number {
    return this.all.reduce((newest, { time }) => Math.max(newest, time), -Infinity);
  }

  get all(): readonly Series[] {
    return this.series;
  }

  get counters(): Counter[] {
    return [this.byName.counter, this.byName.daily].filter((series) => series !== undefined);
  }

  /** The series that show what a gauge has just caught. */
  get measuring(): Series[] {
    const { counters, byName, trust } = this;
    return counters.length === 0 && byName.periods && trust !== Trust.Estimate ? [byName.periods] : counters;
  }

  isFresh(time: number): boolean {
    return Math.abs(time - this.time) <= this.surroundings.maxAge;
  }

  add(report: Report, time: number, zone: string): void {
    if (report.pastPrecipitation.length > 0) this.addPastHours(report, time);
    if (report.isForecast) return;
    const sample = sampleOf(report, time);
    const before = this.time;
    const inPeriod = this.addPeriod(report, sample.timeOf('precipitation'));
    const counted = this.addCounters(report, sample, zone);
    if (report.precipitationRate !== null && !isSummary(report))
      this.open('rates').take(sample.timeOf('precipitationRate'), report.precipitationRate);
    const hasCounter = this.counters.length > 0;
    if (report.isEstimate) this.trust = Trust.Estimate;
    else this.trust = report.condition === null || hasCounter ? Trust.Gauge : Trust.Unknown;
    const gain = hasCounter ? counted : inPeriod;
    if (gain !== 0 || this.time > before) this.noteGain(gain);
  }

  /** In mm/h, from what it caught in the minutes up to its newest reading. It is null until there is an amount. */
  rateAt(time: number): number | null {
    const measuring = this.measuring.filter(({ amounts }) => amounts.covered.all.length > 0);
    if (measuring.length === 0) return null;
    if (time >= this.tips.until) return 0;
    const caught = measuring.map((series) => series.amounts.between(series.time - RATE_SPAN, series.time));
    return (Math.max(...caught) * HOUR) / RATE_SPAN;
  }

  shift(by: number): void {
    for (const part of [...this.all, this.tips]) part.shift(by);
  }

  open<Name extends SeriesName>(name: Name): NonNullable<SeriesByName[Name]> {
    if (!this.byName[name]) {
      this.byName[name] = new SERIES[name](this.surroundings) as SeriesByName[Name];
      this.series = Object.values(this.byName);
    }
    return this.byName[name]!;
  }

  save(): StoredRainSource {
    const saved = Object.fromEntries(
      Object.entries(this.byName).map(([name, series]) => [name, series.save()]),
    );
    return { name: this.name, trust: this.trust, series: saved, tips: this.tips.save() };
  }

  restore({ trust, series, tips }: StoredRainSource): void {
    this.trust = trust;
    for (const [name, stored] of Object.entries(series))
      (this.open(name as SeriesName) as Series).restore(stored);
    this.tips.restore(tips);
  }

  private noteGain(gain: number): void {
    const [series] = this.measuring.toSorted((a, b) => b.time - a.time);
    if (!series) return;
    // Much rain after a long silence may have ended hours ago, and another gauge may have shown that it did.
    const hasEnded = this.measuring.every(({ amounts }) => amounts.lastRainAt < series.time - RATE_SPAN);
    const isOld = hasEnded || (series.gap > this.surroundings.maxAge && gain > LARGEST_TIP);
    if (gain < 0) this.tips.cancel();
    else this.tips.note(series.time, isOld ? 0 : gain, series.gap);
  }

  private addPastHours({ pastPrecipitation, isForecast }: Report, time: number): void {
    const hours = this.open('pastHours');
    // The step under way is only a forecast, which must not replace what the source observes.
    const isObserving = this.all.some(
      (series) => series !== hours && series.time + this.surroundings.maxAge >= time,
    );
    hours.take(time, pastPrecipitation, isForecast && isObserving ? time : Infinity);
  }

  private addCounters(report: Report, sample: Sample, zone: string): number {
    const { precipitationTotal: total, precipitationToday: today } = report;
    const isChecked = total !== null && (isSummary(report) || sample.isComplete);
    let gain = 0;
    if (total !== null) {
      this.open('counter').isChecked = isChecked;
      gain = this.open('counter').take(sample.timeOf('precipitationTotal'), total);
    }
    // Beside a checked total, today's figure is needed only once, for the rain before the first Report.
    if (today === null || (isChecked && this.byName.daily)) return gain;
    const gainToday = this.addToday(sample.timeOf('precipitationToday'), today, zone);
    return gain > 0 || gainToday > 0 ? Math.max(gain, gainToday) : Math.min(gain, gainToday);
  }

  private addPeriod(report: Report, time: number): number {
    const { precipitation: amount, precipitationMinutes: minutes } = report;
    if (amount === null || minutes === 0) return 0;
    if (isSummary(report)) {
      // Later rain comes through the Summary's total, but the rain of its first window does not.
      if (this.all.length === 0) this.open('periods').take(time, amount, time - toTime(report.from));
      return 0;
    }
    const length = minutes === null ? null : minutes * MINUTE;
    // A service's short periods leave gaps between them, so they are samples of a rate and not all that fell.
    const isRate = report.isEstimate && (length === null || length < HOUR);
    if (!isRate) return this.open('periods').take(time, amount, length, toTime(report.time));
    this.open('periods').takeAsRate(time, amount, length ?? HOUR);
    return 0;
  }

  private addToday(time: number, value: number, zone: string): number {
    const daily = this.open('daily');
    daily.zone = zone;
    return daily.take(time, value);
  }
}
