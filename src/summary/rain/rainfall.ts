import type { Report } from '../../model/report';
import { DAY } from '../../model/time';
import { localDate, startOfDay } from '../../model/zone';
import type { SummarySettings } from '../options';
import { combine, type Combined } from './combine';
import { countFromNewBattery } from './new-battery';
import { RunningSum, type Settled } from './running-sum';
import { SentTotals, type StoredSentTotals } from './sent-totals';
import { type RainSource, type StoredRainSource, tellsRain } from './source';
import { RainSources } from './sources';
import { rainBeforeFirstReading } from './today';

export interface StoredRainfall {
  sources: StoredRainSource[];
  settled: Settled | null;
  totals: StoredSentTotals;
}

/** What is falling now, by the gauges' gains. */
export interface GaugedRain {
  /** In mm/h. It is 0 from ten minutes after a tip. */
  rate: number;
  /** It stays true between the tips of a bucket in drizzle. */
  isFalling: boolean;
}

/** Some gauges say nothing for as long as it is dry. */
const LONGEST_SILENCE = 90 * DAY;
const MOST_SOURCES = 50;

/** The rain of one place, from all its sources and whatever kind of reading they send. */
export class Rainfall {
  readonly sources: RainSources;
  readonly totals = new SentTotals();
  private readonly sum: RunningSum;

  /** `length` is that of the window, in milliseconds; 0 where only the totals are wanted. */
  constructor(
    private readonly settings: SummarySettings,
    length: number,
  ) {
    this.sources = new RainSources(settings, length);
    this.sum = new RunningSum(this.sources, length);
  }

  get isEmpty(): boolean {
    return this.sources.all.length === 0;
  }

  /** Whether it has no source, and no total that a new source would have to carry on. */
  get isSpent(): boolean {
    return this.isEmpty && this.totals.isEmpty;
  }

  /** Whether any source has told of rain, or of its absence, within its maximum age. */
  isFresh(time: number): boolean {
    return this.sources.all.some((source) => source.isFresh(time));
  }

  /** Whether a fresh source has sent enough to tell an amount, so that no news means no rain. */
  isMeasuring(time: number): boolean {
    return this.sources.ranked.some(({ series }) => series.isMeasuring(time));
  }

  /** Takes the report's rain readings, and returns whether it had any. */
  add(name: string, report: Report, time: number, now: number): boolean {
    if (!tellsRain(report)) return false;
    const { sources, sum } = this;
    this.followClock(now);
    const firstCount = sources.all.some(({ byName }) => byName.counter) ? null : report.precipitationTotal;
    if (!sources.find(name)) countFromNewBattery(sources, name, report.precipitationTotal, time);
    const source = sources.open(name);
    source.add(report, time, this.settings.timeZone ?? report.timeZone ?? 'UTC');
    sources.rank();
    // A gauge's first amount counts towards the total, but a service's past hours do not.
    const start = Math.min(
      time,
      ...source.measuring.map(({ amounts }) => amounts.covered.all[0]?.[0] ?? time),
    );
    sum.settled ??= { time: start, amount: 0, tidiedAt: now };
    if (firstCount !== null) this.beginTotal(firstCount, time);
    if (sources.all.length > MOST_SOURCES) {
      const others = sources.all.filter((other) => other !== source);
      this.remove(
        others.reduce((stalest, other) => (other.time < stalest.time ? other : stalest)),
        now,
      );
    }
    sum.tidy(now);
    return true;
  }

  between(from: number, to: number): Combined {
    return combine(this.sources.ranked, from, to, to);
  }

  /** Makes the total read that value at that time, unless a total has been sent. */
  beginTotal(value: number, time: number): void {
    this.totals.begin(value, this.sum.by(time));
  }

  /** One running counter in mm, which never falls, and does not jump for a glitch, a reset or another source. */
  total(now: number): number | null {
    return this.isEmpty ? null : this.totals.total(this.sum.by(now), this.isSuspect(now));
  }

  /** The rain since midnight, which never falls within a day. The moment of midnight itself belongs to the day before. */
  today(now: number, zone: string): number | null {
    const midnight = startOfDay(now - 1, zone);
    const { amount, used } = this.between(midnight, now);
    const earlier = rainBeforeFirstReading(this.sources.ranked, midnight, now);
    const isKnown = used.size > 0 || earlier !== null || this.isMeasuring(now);
    return this.totals.today(
      localDate(now - 1, zone),
      isKnown ? amount + (earlier ?? 0) : null,
      this.isSuspect(now),
    );
  }

  /** What belongs to the fixed block that ends then: its own amount, and any that was learned too late for its block. */
  dueToBlock(ownAmount: number, to: number): number {
    return this.totals.dueToBlock(this.sum.by(to), ownAmount, this.isSuspect(to));
  }

  /** It is null unless a fresh gauge reports amounts. */
  gaugedAt(now: number): GaugedRain | null {
    const gauges = this.sources.all.filter((each) => each.isFresh(now) && each.rateAt(now) !== null);
    if (gauges.length === 0) return null;
    return {
      rate: Math.max(...gauges.map((gauge) => gauge.rateAt(now)!)),
      isFalling: gauges.some(({ tips }) => tips.isFalling(now)),
    };
  }

  /** Lets go of the sources that were last heard of months before that time. */
  expire(time: number): void {
    for (const source of this.sources.all)
      if (time - source.time > LONGEST_SILENCE) this.remove(source, time);
    if (this.isEmpty) this.totals.expire(time);
  }

  save(): StoredRainfall {
    const { sources, sum, totals } = this;
    const settled = sum.settled && { ...sum.settled };
    return { sources: sources.all.map((source) => source.save()), settled, totals: totals.save() };
  }

  restore({ sources, settled, totals }: StoredRainfall): void {
    for (const stored of sources) this.sources.open(stored.name).restore(stored);
    this.sources.rank();
    this.sum.settled = settled && { ...settled };
    this.totals.restore(totals);
  }

  private isSuspect(now: number): boolean {
    return this.sources.all.some(({ counters }) => counters.some((counter) => counter.isSuspect(now)));
  }

  /** Readings from the future mean that the clock was set back, so they are moved to just before now. */
  private followClock(now: number): void {
    const ahead = this.sources.all.filter(({ time }) => time > now);
    if (ahead.length === 0) return;
    const newest = Math.max(...ahead.map(({ time }) => time));
    const setBack = (): void => ahead.forEach((source) => source.shift(now - source.time - 1));
    this.sum.keepSumDuring(setBack, newest, now - newest - 1);
  }

  private remove(source: RainSource, now: number): void {
    this.sum.keepSumDuring(() => this.sources.remove(source), now);
  }
}
