import { isSummary, type Report } from '../../model/report';
import { HOUR, MINUTE, toTime } from '../../model/time';
import { startOfDay } from '../../model/zone';
import { sampleOf } from '../ledger/sample';
import type { Pace } from '../ledger/track';
import { Counter } from './counter';
import { DailyTotal } from './daily-total';
import type { Form, StoredForm } from './form';
import { LARGEST_TIP } from './limits';
import { PastHours } from './past-hours';
import { Periods } from './periods';
import { Rates } from './rates';
import { RATE_SPAN, type StoredTips, Tips } from './tips';

/** The lower goes first. A source that names the sky and has no counter is most likely a service. */
export const Trust = { Gauge: 0, Unknown: 1, Estimate: 2 } as const;
export type Trust = (typeof Trust)[keyof typeof Trust];

const FORMS = {
  counter: Counter,
  daily: DailyTotal,
  /** What the first daily total held. It is part of today, but of no window, as its hour is not known. */
  earlierToday: Periods,
  pastHours: PastHours,
  periods: Periods,
  rates: Rates,
};

export type FormName = keyof typeof FORMS;
type Forms = { [Name in FormName]?: InstanceType<(typeof FORMS)[Name]> };

export interface StoredSender {
  name: string;
  trust: Trust;
  forms: Partial<Record<FormName, StoredForm<unknown>>>;
  tips: StoredTips | null;
}

export function tellsRain(report: Report): boolean {
  if (report.pastPrecipitation.length > 0) return true;
  if (report.isForecast) return false;
  // A Summary's own amount is that of its window, and a forecast window has no other.
  if (isSummary(report)) return (report.precipitationTotal ?? report.precipitationToday) !== null;
  const { precipitationTotal, precipitationToday, precipitation, precipitationRate } = report;
  return (precipitationTotal ?? precipitationToday ?? precipitation ?? precipitationRate) !== null;
}

/** The rain of one source, in all the forms that it sends. */
export class Sender {
  trust: Trust = Trust.Gauge;
  readonly forms: Forms = {};
  readonly tips = new Tips();

  constructor(
    readonly name: string,
    readonly pace: Pace,
  ) {}

  /** Of its newest reading. */
  get time(): number {
    return Math.max(...this.all.map(({ time }) => time));
  }

  get all(): Form[] {
    return Object.values(this.forms);
  }

  /** The forms that tell what it has just caught. */
  get measuring(): Form[] {
    const { counter, daily, periods } = this.forms;
    const forms = counter || daily ? [counter, daily] : [this.trust === Trust.Estimate ? undefined : periods];
    return forms.filter((form) => form !== undefined);
  }

  isFresh(time: number): boolean {
    return Math.abs(time - this.time) <= this.pace.maxAge;
  }

  add(report: Report, time: number, zone: string): void {
    if (report.pastPrecipitation.length > 0) {
      // The step under way is only a forecast, which must not replace what the source observes.
      const isObserving = this.all.some(
        (form) => !(form instanceof PastHours) && form.time + this.pace.maxAge >= time,
      );
      const upTo = report.isForecast && isObserving ? time : Infinity;
      this.form('pastHours').take(time, report.pastPrecipitation, upTo);
    }
    if (report.isForecast) return;
    const sample = sampleOf(report, time);
    const { precipitationTotal: total, precipitationToday: today, precipitationRate: rate } = report;
    const hasCounter = (total ?? today ?? this.forms.counter ?? this.forms.daily ?? null) !== null;
    if (report.isEstimate) this.trust = Trust.Estimate;
    else this.trust = report.condition === null || hasCounter ? Trust.Gauge : Trust.Unknown;
    const inPeriod = this.addPeriod(report, sample.timeOf('precipitation'));
    const gain = Math.max(
      total === null ? 0 : this.form('counter').take(sample.timeOf('precipitationTotal'), total),
      today === null ? 0 : this.addToday(sample.timeOf('precipitationToday'), today, zone),
      hasCounter ? 0 : inPeriod,
    );
    if (rate !== null && !isSummary(report))
      this.form('rates').take(sample.timeOf('precipitationRate'), rate);
    const [form] = this.measuring.toSorted((a, b) => b.time - a.time);
    // Much rain after a long silence may have ended hours ago.
    if (form)
      this.tips.note(form.time, form.gap > this.pace.maxAge && gain > LARGEST_TIP ? 0 : gain, form.gap);
  }

  /** In mm/h, by what it caught in the minutes up to its newest reading. Null until that can be told. */
  rateAt(time: number): number | null {
    const forms = this.measuring.filter(({ amounts }) => amounts.covered.all.length > 0);
    if (forms.length === 0) return null;
    if (time >= this.tips.until) return 0;
    const caught = forms.map((form) => form.amounts.between(form.time - RATE_SPAN, form.time));
    return (Math.max(...caught) * HOUR) / RATE_SPAN;
  }

  shift(by: number): void {
    for (const part of [...this.all, this.tips]) part.shift(by);
  }

  form<Name extends FormName>(name: Name): NonNullable<Forms[Name]> {
    return (this.forms[name] ??= new FORMS[name](this.pace) as NonNullable<Forms[Name]>);
  }

  save(): StoredSender {
    const forms = Object.fromEntries(Object.entries(this.forms).map(([name, form]) => [name, form.save()]));
    return { name: this.name, trust: this.trust, forms, tips: this.tips.save() };
  }

  restore({ trust, forms, tips }: StoredSender): void {
    this.trust = trust;
    for (const [name, stored] of Object.entries(forms)) (this.form(name as FormName) as Form).restore(stored);
    this.tips.restore(tips);
  }

  private addPeriod(report: Report, time: number): number {
    const { precipitation: amount, precipitationMinutes: minutes } = report;
    if (amount === null) return 0;
    if (isSummary(report)) {
      // Its total tells all from here on, but not what the first window held.
      if (this.all.length === 0) this.form('periods').take(time, amount, time - toTime(report.from));
      return 0;
    }
    const length = minutes === null ? null : minutes * MINUTE;
    // Records that leave time between them are samples of a service's model, not all that fell.
    const isPace = report.isEstimate && (length === null || length < HOUR);
    if (!isPace) return this.form('periods').take(time, amount, length);
    this.form('periods').takePace(time, amount, length ?? HOUR);
    return 0;
  }

  private addToday(time: number, value: number, zone: string): number {
    const daily = this.form('daily');
    if (daily.time === -Infinity) {
      const midnight = startOfDay(time, zone);
      const forms = this.measuring.map(({ amounts }) => amounts);
      const known = Math.max(...forms.map((amounts) => amounts.between(midnight, time)));
      const start = Math.min(time, ...forms.map(({ covered }) => covered.firstFrom(midnight) ?? time));
      this.form('earlierToday').amounts.add(midnight, Math.max(start, midnight + 1), value - known);
    }
    daily.zone = zone;
    return daily.take(time, value);
  }
}
