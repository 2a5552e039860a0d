import { FLAG_NAMES, type FlagName, type Flags } from '../../model/flags';
import {
  type ForecastDay,
  type ForecastHour,
  type Observation,
  type Report,
  type Site,
  withEveryField,
} from '../../model/report';
import { ConditionLog, type StoredConditions } from './conditions';
import { Newest, type StoredNewest } from './newest';
import { NumberLog, type StoredNumbers } from './numbers';
import { Rainfall, type StoredRainfall } from './rainfall';
import type { Pace } from './track';

export interface StoredSource {
  name: string;
  heardAt: number;
  site: Site;
  conditions: StoredConditions;
  numbers: StoredNumbers;
  rainfall: StoredRainfall;
  /** In the order of FLAG_NAMES. */
  flags: StoredNewest<boolean | null>[];
  isDay: StoredNewest<boolean | null>;
  warnings: StoredNewest<string[] | null>;
  hourly: StoredNewest<ForecastHour[] | null>;
  daily: StoredNewest<ForecastDay[] | null>;
}

/** All that is held of one source. */
export class Source {
  /** When its last message arrived, whatever was in it. */
  heardAt = 0;
  readonly site: Site = { latitude: null, longitude: null, timeZone: null };
  readonly conditions: ConditionLog;
  readonly numbers: NumberLog;
  readonly rainfall: Rainfall;
  readonly flags = Object.fromEntries(FLAG_NAMES.map((name) => [name, new Newest()])) as Record<
    FlagName,
    Newest<boolean>
  >;
  readonly isDay = new Newest<boolean>();
  /** Those of its newest observation, whose time is thus kept here too. */
  readonly warnings = new Newest<string[]>();
  readonly hourly = new Newest<ForecastHour[]>();
  readonly daily = new Newest<ForecastDay[]>();

  constructor(
    readonly name: string,
    readonly pace: Pace,
  ) {
    this.conditions = new ConditionLog(pace);
    this.numbers = new NumberLog(pace);
    this.rainfall = new Rainfall(pace);
  }

  /** The time of its newest observation; -Infinity if it never sent one. */
  get observedAt(): number {
    return this.warnings.time;
  }

  isFresh(time: number): boolean {
    return this.warnings.at(time, this.pace.maxAge) !== null;
  }

  /** Whether the report held an observation, and not only a forecast or "no data". */
  add(report: Report, time: number, now: number): boolean {
    this.heardAt = now;
    if (report.latitude !== null) this.site.latitude = report.latitude;
    if (report.longitude !== null) this.site.longitude = report.longitude;
    if (report.timeZone !== null) this.site.timeZone = report.timeZone;
    const { hourly, daily } = report.forecast;
    if (hourly.length > 0) this.hourly.offer(hourly, time, now);
    if (daily.length > 0) this.daily.offer(daily, time, now);
    const isObservation = this.observe(report, time, now);
    if (isObservation) this.warnings.offer(report.warnings, time, now);
    return isObservation;
  }

  observe(sample: Observation, time: number, now: number): boolean {
    const { condition, precipitationRate } = sample;
    const hasNumbers = this.numbers.add(sample, time);
    const hasCounter = this.rainfall.add(sample, time, now);
    if (condition !== null) this.conditions.addCondition(condition, time);
    else if (precipitationRate !== null) this.conditions.addRate(precipitationRate, time);
    // A new condition ends the flags of the one before, even where it leaves them unknown.
    this.offerFlags(sample.flags, condition !== null, time, now);
    if (hasCounter) this.inferRain(time);
    if (sample.isDay !== null) this.isDay.offer(sample.isDay, time, now);
    return hasNumbers || hasCounter || condition !== null;
  }

  save(): StoredSource {
    return {
      name: this.name,
      heardAt: this.heardAt,
      site: this.site,
      conditions: this.conditions.save(),
      numbers: this.numbers.save(),
      rainfall: this.rainfall.save(),
      flags: FLAG_NAMES.map((name) => this.flags[name].save()),
      isDay: this.isDay.save(),
      warnings: this.warnings.save(),
      hourly: this.hourly.save(),
      daily: this.daily.save(),
    };
  }

  restore(stored: StoredSource): void {
    this.heardAt = stored.heardAt;
    Object.assign(this.site, stored.site);
    this.conditions.restore(stored.conditions);
    this.numbers.restore(stored.numbers);
    this.rainfall.restore(stored.rainfall);
    FLAG_NAMES.forEach((name, index) => this.flags[name].restore(stored.flags[index] ?? null));
    this.isDay.restore(stored.isDay);
    this.warnings.restore(stored.warnings);
    this.hourly.restore(stored.hourly);
    this.daily.restore(stored.daily);
    this.hourly.value &&= this.hourly.value.map(withEveryField);
    this.daily.value &&= this.daily.value.map(withEveryField);
  }

  /** A source that has only a counter tells of rain by its rising. */
  private inferRain(time: number): void {
    if (this.conditions.holds(time) || this.numbers.holds('precipitationRate', time)) return;
    const spell = this.rainfall.spellAt(time);
    if (spell) this.conditions.addSpell(spell.rate, time, spell.until);
  }

  private offerFlags(flags: Flags, includingUnknown: boolean, time: number, now: number): void {
    for (const name of FLAG_NAMES) {
      if (flags[name] !== null || includingUnknown) this.flags[name].offer(flags[name], time, now);
    }
  }
}
