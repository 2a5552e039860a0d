import { FLAG_NAMES, type FlagName, type Flags } from '../model/flags';
import { isMeasurementName, MEASUREMENT_NAMES, type MeasurementName, specOf } from '../model/measurements';
import type { Report } from '../model/report';
import { MINUTE } from '../model/time';
import { isCredible, longestStillness, type Timed } from './plausibility';
import { idOf, type SensorField, type SensorRow } from './rows';

/** A sensor's last value of one field. On is 1, and off is 0. */
export interface Held extends Timed {
  /** From when it has had this very value. */
  readonly since: number;
  readonly doubted: Timed | null;
}

export interface StoredSensor {
  row: string;
  name: string;
  heardAt: number;
  held: [SensorField, Held][];
}

export type Health = 'fresh' | 'silent' | 'stuck' | 'over';

const FALLING = ['precipitating', 'raining', 'snowing'] as const;

/** One sender of readings: a topic, as one row reads it. */
export class Sensor {
  readonly held = new Map<SensorField, Held>();
  /** Those of its last message. */
  warnings: readonly string[] = [];
  heardAt = -Infinity;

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
    let isEmpty = report.warnings.length === 0;
    for (const name of MEASUREMENT_NAMES) {
      const value = report[name];
      if (value === null) continue;
      isEmpty = false;
      // Parse lets the station's pressure stand in for the sea-level one.
      if (name !== 'pressure' || value !== report.stationPressure) this.measure(name, { value, time });
    }
    if (!isNewest) return false;
    const switches = this.row.field ? report.flags : switchesIn(report);
    if (isEmpty && FLAG_NAMES.every((name) => report.flags[name] === null)) return this.withdraw();
    let hasChanged = false;
    for (const name of FLAG_NAMES) hasChanged = this.setSwitch(name, switches[name], time) || hasChanged;
    return hasChanged;
  }

  /** An on/off sensor may speak only on a change, so only its row's own age ends its value. */
  healthOf(field: SensorField, { value, time, since }: Held, now: number): Health {
    const age = now - time;
    if (!isMeasurementName(field)) return this.row.maxAgeMinutes && age > this.maxAge ? 'silent' : 'fresh';
    const lasts = specOf(field).maxAgeMinutes;
    if (lasts !== undefined) return age > Math.min(lasts * MINUTE, this.maxAge) ? 'over' : 'fresh';
    if (age > this.maxAge) return 'silent';
    return time - since >= longestStillness(field, value) ? 'stuck' : 'fresh';
  }

  /** After the clock was set back, what it holds counts as just heard. */
  followClock(now: number): void {
    const by = now - this.heardAt;
    if (by >= 0) return;
    this.heardAt = now;
    for (const [field, held] of this.held)
      this.held.set(field, { ...held, time: held.time + by, since: held.since + by, doubted: null });
  }

  save(): StoredSensor {
    return { row: idOf(this.row), name: this.name, heardAt: this.heardAt, held: [...this.held] };
  }

  restore({ heardAt, held }: StoredSensor): void {
    this.heardAt = heardAt;
    for (const [field, value] of held) this.held.set(field, value);
  }

  private measure(name: MeasurementName, reading: Timed): void {
    const held = this.held.get(name);
    if (held && reading.time < held.time) return;
    const isRecent = held !== undefined && reading.time - held.time <= this.maxAge;
    const { value, time } = reading;
    if (isRecent && !isCredible(name, reading, held, held.doubted))
      this.held.set(name, { ...held, doubted: reading });
    else
      this.held.set(name, {
        value,
        time,
        since: isRecent && held.value === value ? held.since : time,
        doubted: null,
      });
  }

  /** Null ends the value, and undefined leaves it. */
  private setSwitch(name: FlagName, isOn: boolean | null | undefined, time: number): boolean {
    if (isOn === undefined) return false;
    if (isOn === null) return this.held.delete(name);
    const hasChanged = this.held.get(name)?.value !== Number(isOn);
    this.held.set(name, { value: Number(isOn), time, since: time, doubted: null });
    return hasChanged;
  }

  /** A sensor that says "unavailable" is silent from then on, however lately it was heard. */
  private withdraw(): boolean {
    const hadValues = this.held.size > 0;
    this.held.clear();
    this.warnings = ['It says that it has no value. Check the sensor.'];
    return hadValues;
  }
}

/** The flags that a sensor stated. Those that parse drew from its measurements must not outlive them. */
function switchesIn({
  flags,
  condition,
  precipitationRate,
  windSpeed,
  lightningDistance,
  temperature,
}: Report): Partial<Flags> {
  if (condition !== null) return {};
  const switches: Partial<Flags> = {};
  for (const name of FLAG_NAMES) if (flags[name] !== null) switches[name] = flags[name];
  if (windSpeed !== null) delete switches.windy;
  if (lightningDistance !== null) delete switches.thunder;
  if (flags.precipitating === null) return switches;
  const isByRate = precipitationRate !== null && flags.precipitating === precipitationRate > 0;
  const namesKind = flags.precipitating && temperature === null && flags.snowing !== null;
  for (const name of FALLING)
    switches[name] = isByRate || (name !== 'precipitating' && !namesKind) ? null : flags[name];
  return switches;
}
