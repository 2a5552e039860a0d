import { FLAG_NAMES, type FlagName } from '../model/flags';
import { isMeasurementName, MEASUREMENT_NAMES, type MeasurementName, specOf } from '../model/measurements';
import type { Report } from '../model/report';
import { MINUTE } from '../model/time';
import { COMPUTED_FIELDS, measurementsIn } from './measured';
import { isCredible, stuckAfter, type TimedValue } from './plausibility';
import { rowIdOf, type SensorField, type SensorRow } from './rows';
import { statedFlagsIn } from './on-off';

/** A sensor's last value of one field. On is 1, and off is 0. */
export interface HeldValue extends TimedValue {
  /** The time from which the value has not changed. */
  readonly since: number;
  /** A reading that jumped too far, and waits for the next one to confirm it. */
  readonly unconfirmed: TimedValue | null;
}

export interface StoredSensor {
  row: string;
  name: string;
  heardAt: number;
  isUnavailable: boolean;
  held: [SensorField, HeldValue][];
}

export type Health = 'fresh' | 'silent' | 'unavailable' | 'stuck' | 'expired';

/** Whether the Report has no value and no warning, as that of an "unavailable" message. */
export function hasNoValues(report: Report): boolean {
  const isEmpty = MEASUREMENT_NAMES.every((name) => report[name] === null);
  return isEmpty && report.warnings.length === 0 && FLAG_NAMES.every((name) => report.flags[name] === null);
}

/** One sender of readings: a topic, as one row reads it. */
export class Sensor {
  readonly held = new Map<SensorField, HeldValue>();
  /** The warnings of its last message. */
  warnings: readonly string[] = [];
  heardAt = -Infinity;
  private isUnavailable = false;

  /** `maxAge` is in milliseconds. */
  constructor(
    readonly name: string,
    readonly row: SensorRow,
    readonly maxAge: number,
  ) {}

  /** Gives whether an on/off value changed. */
  take(report: Report, time: number): boolean {
    const isNewest = time >= this.heardAt;
    this.heardAt = Math.max(time, this.heardAt);
    this.warnings = report.warnings;
    const measurements = measurementsIn(report, this.row, this.held);
    for (const [name, value] of measurements) {
      if (!(COMPUTED_FIELDS.includes(name) && this.awaitsConfirmation())) this.measure(name, { value, time });
    }
    if (!isNewest) return false;
    const { field } = this.row;
    const switches = field && !isMeasurementName(field) ? report.flags : statedFlagsIn(report);
    const wasUnavailable = this.isUnavailable;
    this.isUnavailable = measurements.length === 0 && hasNoValues(report);
    if (this.isUnavailable) return !wasUnavailable;
    let hasChanged = wasUnavailable;
    for (const name of FLAG_NAMES) hasChanged = this.setSwitch(name, switches[name], time) || hasChanged;
    return hasChanged;
  }

  healthOf(field: SensorField, { value, time, since }: HeldValue, now: number): Health {
    const age = now - time;
    const lasts = isMeasurementName(field) ? specOf(field).maxAgeMinutes : undefined;
    if (lasts !== undefined) return age > Math.min(lasts * MINUTE, this.maxAge) ? 'expired' : 'fresh';
    if (this.isUnavailable) return 'unavailable';
    if (!isMeasurementName(field) && this.neverExpires(value)) return 'fresh';
    if (age > this.maxAge) return 'silent';
    return time - since >= stuckAfter(field, value) ? 'stuck' : 'fresh';
  }

  /** After the clock was set back, what it holds counts as just heard. */
  followClock(now: number): void {
    const by = now - this.heardAt;
    if (by >= 0) return;
    this.heardAt = now;
    for (const [field, held] of this.held)
      this.held.set(field, { ...held, time: held.time + by, since: held.since + by, unconfirmed: null });
  }

  save(): StoredSensor {
    const { name, heardAt, isUnavailable } = this;
    return { row: rowIdOf(this.row), name, heardAt, isUnavailable, held: [...this.held] };
  }

  restore({ heardAt, isUnavailable, held }: StoredSensor): void {
    this.isUnavailable = isUnavailable;
    this.heardAt = heardAt;
    for (const [field, value] of held) this.held.set(field, value);
  }

  /**
   * An on/off sensor may speak only on a change, so only its row's own age ends its value. But a station that
   * falls silent in the rain must not leave it raining for ever.
   */
  private neverExpires(value: number): boolean {
    return !this.row.maxAgeMinutes && (value === 0 || ![...this.held.keys()].some(isMeasurementName));
  }

  private awaitsConfirmation(): boolean {
    return Boolean(this.held.get('temperature')?.unconfirmed ?? this.held.get('humidity')?.unconfirmed);
  }

  private measure(name: MeasurementName, reading: TimedValue): void {
    const held = this.held.get(name);
    if (held && reading.time < held.time) return;
    const isRecent = held !== undefined && reading.time - held.time <= this.maxAge;
    const { value, time } = reading;
    if (!isRecent || isCredible(name, reading, held, held.unconfirmed)) {
      const since = isRecent && held.value === value ? held.since : time;
      this.held.set(name, { value, time, since, unconfirmed: null });
    } else if (held.unconfirmed?.value !== value) this.held.set(name, { ...held, unconfirmed: reading });
  }

  /** Null ends the value, and undefined leaves it. */
  private setSwitch(name: FlagName, isOn: boolean | null | undefined, time: number): boolean {
    if (isOn === undefined) return false;
    if (isOn === null) return this.held.delete(name);
    const hasChanged = this.held.get(name)?.value !== Number(isOn);
    this.held.set(name, { value: Number(isOn), time, since: time, unconfirmed: null });
    return hasChanged;
  }
}
