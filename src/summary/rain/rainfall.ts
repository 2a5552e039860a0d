import type { Report } from '../../model/report';
import { DAY } from '../../model/time';
import { localDate, startOfDay } from '../../model/zone';
import { sliceOf } from '../ledger/track';
import { maxAgeOf, type SummarySettings } from '../options';
import { COARSE_SLICE } from './amounts';
import { combine, type Combined } from './combine';
import { Sender, type StoredSender, tellsRain } from './sender';
import { type StoredTotals, Totals } from './totals';
import { type Witnesses, witnessesOf } from './witnesses';

export interface StoredRainfall {
  senders: StoredSender[];
  settled: Settled | null;
  tidiedAt: number;
  totals: StoredTotals;
}

/** All that fell from the first reading until `time`, which no message can change any more. */
interface Settled {
  time: number;
  amount: number;
}

/** What is falling now, by the gauges' gains. */
export interface Spell {
  /** In mm/h. It is 0 from ten minutes after a tip. */
  rate: number;
  /** It stays true between the tips of a bucket in drizzle. */
  isFalling: boolean;
}

/** A late message or a glitch that ends can still change this much of the past. */
const OPEN_FOR = 2 * DAY;
/** Some gauges say nothing while it is dry. */
const SILENT_FOR = 90 * DAY;
const MOST_SENDERS = 50;

/** The rain of one place, from all its sources. */
export class Rainfall {
  readonly totals = new Totals();
  private readonly senders = new Map<string, Sender>();
  private settled: Settled | null = null;
  private tidiedAt = 0;
  private witnesses: Witnesses = { ofWindows: [], ofToday: [] };

  /** `length` is that of the longest window that will be asked for, in milliseconds. */
  constructor(
    private readonly settings: SummarySettings,
    private readonly length: number,
  ) {}

  get isEmpty(): boolean {
    return this.senders.size === 0;
  }

  get sourceNames(): string[] {
    return [...this.senders.keys()].sort();
  }

  get hasGauge(): boolean {
    return this.witnesses.ofWindows.some(({ isEstimate }) => !isEstimate);
  }

  of(name: string): Sender | undefined {
    return this.senders.get(name);
  }

  /** Whether any source has told of rain, or of its absence, within its maximum age. */
  isFresh(time: number): boolean {
    return [...this.senders.values()].some((sender) => sender.isFresh(time));
  }

  /** Takes whatever the report tells of rain, in any form, and gives whether there was any. */
  add(name: string, report: Report, time: number, now: number): boolean {
    if (!tellsRain(report)) return false;
    this.followClock(now);
    const sender = this.sender(name);
    const isFirstCounter =
      report.precipitationTotal !== null && ![...this.senders.values()].some(({ forms }) => forms.counter);
    sender.add(report, time, this.settings.timeZone ?? report.timeZone ?? 'UTC');
    this.settled ??= { time: startOf(sender, time), amount: 0 };
    this.review();
    if (isFirstCounter) this.beginTotal(report.precipitationTotal!, time);
    if (this.senders.size > MOST_SENDERS) {
      const others = [...this.senders.values()].filter((other) => other !== sender);
      this.remove(
        others.reduce((stalest, other) => (other.time < stalest.time ? other : stalest)),
        now,
      );
    }
    if (Math.abs(now - this.tidiedAt) >= COARSE_SLICE) this.tidy(now);
    return true;
  }

  /** For a source that proves to be several: the reading of that time came from the one with the new name. */
  split(name: string, newName: string, time: number): void {
    const sender = this.senders.get(name);
    if (sender?.time === time) {
      this.sender(newName).restore(sender.save());
      this.senders.delete(name);
    } else if (sender) {
      // The step from one gauge's counter to another's was no rain.
      for (const form of [sender.forms.counter, sender.forms.daily]) form?.amounts.set(time, form.time, 0);
    }
    this.review();
  }

  between(from: number, to: number): Combined {
    return combine(this.witnesses.ofWindows, from, to, to);
  }

  /** Has the total read that value at that time, unless one was sent. */
  beginTotal(value: number, time: number): void {
    this.totals.begin(value, this.fallenBy(time));
  }

  /** One running counter in mm, which never falls, and does not jump for a glitch, a reset or another source. */
  total(now: number): number | null {
    return this.isEmpty ? null : this.totals.total(this.fallenBy(now), this.isInDoubt(now));
  }

  /** Since midnight, and it falls only then. A moment of midnight itself belongs to the day before. */
  today(now: number, zone: string): number | null {
    const { amount, witnesses } = combine(this.witnesses.ofToday, startOfDay(now - 1, zone), now, now);
    const isKnown = witnesses.size > 0 || this.isMeasuring(now);
    return this.totals.today(localDate(now - 1, zone), isKnown ? amount : null, this.isInDoubt(now));
  }

  /** What belongs to a fixed block: its own rain, and any that was learned after its block had closed. */
  dueToBlock(from: number, to: number): number {
    return this.totals.dueToBlock(this.fallenBy(to), this.between(from, to).amount, this.isInDoubt(to));
  }

  /** Whether a fresh source has sent enough to tell an amount, so that no news means no rain. */
  isMeasuring(now: number): boolean {
    return this.witnesses.ofWindows.some(({ form }) => form.isMeasuring(now));
  }

  /** Null with no fresh gauge that tells amounts. */
  spellAt(now: number): Spell | null {
    const gauges = [...this.senders.values()].filter(
      (each) => each.isFresh(now) && each.rateAt(now) !== null,
    );
    if (gauges.length === 0) return null;
    return {
      rate: Math.max(...gauges.map((gauge) => gauge.rateAt(now)!)),
      isFalling: gauges.some(({ tips }) => tips.isFalling(now)),
    };
  }

  /** Lets go of the sources that have been silent for months. */
  expire(now: number): void {
    for (const sender of this.senders.values()) {
      if (now - sender.time > SILENT_FOR + this.length) this.remove(sender, now);
    }
  }

  save(): StoredRainfall {
    const senders = [...this.senders.values()].map((sender) => sender.save());
    return { senders, settled: this.settled, tidiedAt: this.tidiedAt, totals: this.totals.save() };
  }

  restore({ senders, settled, tidiedAt, totals }: StoredRainfall): void {
    for (const stored of senders) this.sender(stored.name).restore(stored);
    this.settled = settled;
    this.tidiedAt = tidiedAt;
    this.totals.restore(totals);
    this.review();
  }

  sender(name: string): Sender {
    let sender = this.senders.get(name);
    if (sender === undefined) {
      const slice = this.length === 0 ? COARSE_SLICE : sliceOf(this.length);
      sender = new Sender(name, { maxAge: maxAgeOf(this.settings, name), slice });
      this.senders.set(name, sender);
    }
    return sender;
  }

  private review(): void {
    this.witnesses = witnessesOf([...this.senders.values()], this.settings);
  }

  private isInDoubt(now: number): boolean {
    return [...this.senders.values()].some(
      ({ forms }) => forms.counter?.isInDoubt(now) || forms.daily?.isInDoubt(now),
    );
  }

  /** All that has fallen from the first reading until that time. */
  private fallenBy(time: number): number {
    const { settled } = this;
    return settled === null ? 0 : settled.amount + this.between(settled.time, time).amount;
  }

  /** Makes a change that is no rain, so that the sum of all that has fallen stays as it is. */
  private keepingSum(from: number, to: number, change: () => void): void {
    const fallen = this.fallenBy(to);
    change();
    this.review();
    this.settled = { time: from, amount: fallen - this.between(from, to).amount };
  }

  private followClock(now: number): void {
    const ahead = [...this.senders.values()].filter(({ time }) => time > now);
    if (ahead.length === 0 || this.settled === null) return;
    const newest = Math.max(...ahead.map(({ time }) => time));
    const start = Math.min(this.settled.time, this.settled.time + now - newest - 1);
    this.keepingSum(start, newest, () => {
      for (const sender of ahead) sender.shift(now - sender.time - 1);
    });
  }

  private remove(sender: Sender, now: number): void {
    this.keepingSum(this.settled?.time ?? now, now, () => this.senders.delete(sender.name));
  }

  private tidy(now: number): void {
    this.tidiedAt = now;
    const horizon = now - this.length - OPEN_FOR;
    const { time, amount } = this.settled!;
    if (time < horizon) {
      this.settled = {
        time: horizon,
        amount: amount + combine(this.witnesses.ofWindows, time, horizon, now).amount,
      };
    }
    for (const sender of this.senders.values()) {
      for (const { amounts } of sender.all) amounts.forget(horizon, now - this.length);
    }
  }
}

/** When counting begins. A gauge's first amount is part of it, but not the past that a service or a rolling hour tells. */
function startOf({ forms, measuring }: Sender, time: number): number {
  const start =
    forms.periods && measuring.includes(forms.periods) ? forms.periods.amounts.covered.all[0]?.[0] : null;
  return start ?? time;
}
