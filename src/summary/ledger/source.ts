import { type Alert, withSevereByWeather } from '../../model/alerts';
import { withEveryField } from '../../model/create-report';
import type { MeasurementName } from '../../model/measurements';
import { clamp } from '../../model/numbers';
import type { ForecastDay, ForecastHour, ForecastMinute, Report, Site } from '../../model/report';
import { HOUR, toTime } from '../../model/time';
import type { Air } from '../../model/wet-bulb';
import { AlertLog } from './alerts';
import { ConditionLog, type StoredConditions } from './conditions';
import { FlagLog, type StoredFlags } from './flags';
import { Newest, type StoredNewest } from './newest';
import { NumberLog, type StoredNumbers } from './numbers';
import { type PackedHours, packHours, unpackHours } from './packed-hours';
import { observedAt, type Sample, sampleOf } from './sample';
import { SenderTopics, type StoredSenderTopics } from './sender-topics';
import { type StoredTodaysExtremes, TodaysExtremes, withEarlierExtremes } from './today';
import type { Timing } from './track';

/** What a source's present weather comes from. A station is the home's own. */
export type SourceKind = 'observations' | 'station' | 'forecast';

export interface StoredSource {
  name: string;
  heardAt: number;
  site: Site;
  conditions: StoredConditions;
  numbers: StoredNumbers;
  flags: StoredFlags;
  isDay: StoredNewest<boolean | null>;
  warnings: StoredNewest<string[] | null>;
  /** Version 1 has a list. */
  hourly: StoredNewest<PackedHours | ForecastHour[] | null>;
  daily: StoredNewest<ForecastDay[] | null>;
  minutely?: StoredNewest<ForecastMinute[] | null>;
  alerts?: StoredNewest<Alert[] | null>;
  kind?: SourceKind;
  today?: StoredTodaysExtremes | null;
  topics?: StoredSenderTopics;
}

/** All that is held of one source. */
export class Source {
  /** When its last message arrived, whatever was in it. */
  heardAt = 0;
  kind: SourceKind = 'observations';
  readonly site: Site = { latitude: null, longitude: null, timeZone: null };
  readonly conditions: ConditionLog;
  readonly numbers: NumberLog;
  readonly flags: FlagLog;
  readonly isDay = new Newest<boolean>();
  /** The warnings of its newest observation. Their time also serves as the time of that observation. */
  readonly warnings = new Newest<string[]>();
  readonly alerts: AlertLog;
  readonly minutely = new Newest<ForecastMinute[]>();
  readonly hourly = new Newest<PackedHours>();
  readonly daily = new Newest<ForecastDay[]>();
  readonly today = new TodaysExtremes();
  readonly topics = new SenderTopics();

  constructor(
    readonly name: string,
    readonly timing: Timing,
    /** The air at its gauge, which may be known only from another source. */
    airAt: (time: number) => Air,
    rangedFields: readonly MeasurementName[] = [],
  ) {
    this.conditions = new ConditionLog(timing, airAt);
    this.numbers = new NumberLog(timing, rangedFields);
    this.alerts = new AlertLog(timing.maxAge);
    this.flags = new FlagLog(timing.maxAge);
  }

  /** The time of its newest observation; -Infinity if it never sent one. */
  get observedAt(): number {
    return this.warnings.time;
  }

  isFresh(time: number): boolean {
    return this.warnings.at(time, this.timing.maxAge) !== null;
  }

  /** Returns whether the report held an observation, and not only a forecast or "no data". */
  add(report: Report, time: number, now: number): boolean {
    this.heardAt = now;
    if (report.latitude !== null) this.site.latitude = report.latitude;
    if (report.longitude !== null) this.site.longitude = report.longitude;
    if (report.timeZone !== null) this.site.timeZone = report.timeZone;
    this.addForecast(report, time, now);
    this.alerts.add(report, now);
    const weather = withSevereByWeather(report);
    return report.isForecast ? this.addStandIn(weather, time, now) : this.addObservation(weather, time, now);
  }

  observe(sample: Sample, now: number): void {
    const { observation, time } = sample;
    this.numbers.add(sample);
    this.conditions.add(sample);
    this.flags.add(sample, now);
    if (observation.isDay !== null) this.isDay.offer(observation.isDay, time, now);
  }

  /** Ends the fields whose newest sample has that time, because that sample came from another sender. */
  withdraw(time: number): void {
    for (const field of [...this.numbers.tracks, ...this.conditions.tracks, ...this.flags.all]) {
      if (field.time === time) field.endAt(time);
    }
  }

  /** Drops the readings that are dated later. A forecast's steps have their own times, so it stays. */
  forgetAfter(time: number): void {
    for (const track of [...this.numbers.tracks, ...this.conditions.tracks]) track.forgetAfter(time);
    for (const flag of this.flags.all) if (flag.time > time) flag.set(null, -Infinity);
    this.hourly.time = Math.min(this.hourly.time, time);
  }

  save(): StoredSource {
    return {
      name: this.name,
      heardAt: this.heardAt,
      site: this.site,
      conditions: this.conditions.save(),
      numbers: this.numbers.save(),
      flags: this.flags.save(),
      isDay: this.isDay.save(),
      warnings: this.warnings.save(),
      hourly: this.hourly.save(),
      daily: this.daily.save(),
      minutely: this.minutely.save(),
      alerts: this.alerts.save(),
      kind: this.kind,
      today: this.today.save(),
      topics: this.topics.save(),
    };
  }

  restore(stored: StoredSource): void {
    this.heardAt = stored.heardAt;
    Object.assign(this.site, stored.site);
    this.conditions.restore(stored.conditions);
    this.numbers.restore(stored.numbers);
    this.flags.restore(stored.flags);
    this.isDay.restore(stored.isDay);
    this.warnings.restore(stored.warnings);
    const [hourlyTime, hours] = stored.hourly ?? [-Infinity, null];
    this.hourly.set(Array.isArray(hours) ? packHours(hours.map(withEveryField)) : hours, hourlyTime);
    this.daily.restore(stored.daily);
    this.daily.value &&= this.daily.value.map(withEveryField);
    this.minutely.restore(stored.minutely ?? null);
    this.alerts.restore(stored.alerts ?? null);
    this.kind = stored.kind ?? this.kind;
    this.today.restore(stored.today ?? null);
    if (stored.topics) this.topics.restore(stored.topics);
  }

  private addForecast({ forecast: { minutely, hourly, daily } }: Report, time: number, now: number): void {
    // The observation beside a nowcast may be much older than it is.
    if (minutely.length > 0) this.minutely.offer(minutely, clamp(toTime(minutely[0]!.time), time, now), now);
    if (daily.length > 0) this.daily.offer(withEarlierExtremes(daily, this.daily.value), time, now);
    if (hourly.length === 0) return;
    // Without a measured temperature, only the hours that are over can show how warm the day has been.
    const isMeasured = this.observesAt(time) && this.numbers.holds('temperature', time);
    const past = isMeasured ? [] : unpackHours(this.hourly.value, -Infinity, time + 1);
    for (const { entry, from } of past) this.addToToday(entry.temperature, from);
    this.hourly.offer(packHours(hourly), time, now);
  }

  private addObservation(report: Report, time: number, now: number): boolean {
    const sample = sampleOf(report, time);
    const measuredAt = observedAt(sample);
    if (
      this.kind === 'forecast' &&
      measuredAt !== null &&
      measuredAt + this.timing.maxAge >= this.observedAt
    ) {
      this.dropStandIn(Math.min(measuredAt, this.observedAt));
    }
    this.observe(sample, now);
    this.addToToday(report.temperature, time);
    if (sample.isComplete) {
      this.kind = 'station';
      if (measuredAt === null) this.warnings.endAt(time);
      else this.warnings.set(report.warnings, measuredAt);
    } else if (measuredAt !== null) {
      this.warnings.offer(report.warnings, time, now);
    }
    return measuredAt !== null;
  }

  /** A forecast's step stands in for the present only while the source has no fresh observation. */
  private addStandIn(report: Report, time: number, now: number): boolean {
    // A step is dated by the hour in which it arrived.
    if (this.observesAt(Math.min(now, time + HOUR))) {
      // Only a forecast has a probability, so it replaces nothing that was observed.
      const { precipitationProbability } = report;
      if (precipitationProbability !== null)
        this.numbers.put('precipitationProbability', time, precipitationProbability);
      return false;
    }
    const sample = sampleOf(report, time);
    if (observedAt(sample) === null) return false;
    this.kind = 'forecast';
    this.observe(sample, now);
    this.warnings.offer(report.warnings, time, now);
    return true;
  }

  private dropStandIn(from: number): void {
    this.kind = 'observations';
    for (const track of [...this.numbers.tracks, ...this.conditions.tracks]) track.endAt(from);
    for (const newest of [...this.flags.all, this.isDay, this.warnings]) newest.set(null, -Infinity);
  }

  private observesAt(time: number): boolean {
    return this.kind !== 'forecast' && Math.abs(time - this.observedAt) <= this.timing.maxAge;
  }

  private addToToday(temperature: number | null, time: number): void {
    this.today.add(temperature, time, this.site.timeZone ?? 'UTC');
  }
}
