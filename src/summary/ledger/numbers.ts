import {
  isMeasurementName,
  type MeasurementName,
  measurementsSummedUpBy,
  specOf,
} from '../../model/measurements';
import { MINUTE } from '../../model/time';
import type { Sample } from './sample';
import { Mean, Range } from './tallies';
import { type Timing, type StoredTrack, Track } from './track';

const EXTREME_FIELDS = [...measurementsSummedUpBy('highest'), ...measurementsSummedUpBy('lowest')];
export const TRACKED_FIELDS = [...measurementsSummedUpBy('mean'), ...EXTREME_FIELDS];

/** The wind's bearing is averaged as a vector: its two parts, and its length to tell when they cancel out. */
const VECTOR_PARTS = ['windEast', 'windNorth', 'windLength'] as const;
export type NumberField = MeasurementName | (typeof VECTOR_PARTS)[number];
export type StoredNumbers = Partial<Record<NumberField, StoredTrack>>;

export interface Extremes {
  readonly low: number;
  readonly high: number;
  /** For how many milliseconds of the window the field was known. */
  readonly duration: number;
}

interface Scaled {
  readonly track: Track<Mean>;
  /** Tracks hold whole numbers: a value times this. Stored tracks depend on it. */
  readonly scale: number;
}

/** The measurements of one source. Each is held by itself, so a sample that lacks one leaves it standing. */
export class NumberLog {
  private readonly fields = new Map<NumberField, Scaled>();

  /** Extremes cost memory, so they are kept only where a Summary needs them, and for `rangedFields`. */
  constructor(
    private readonly timing: Timing,
    private readonly rangedFields: readonly MeasurementName[],
  ) {}

  get isEmpty(): boolean {
    return this.fields.size === 0;
  }

  add(sample: Sample): void {
    const { observation } = sample;
    // A source with no pressure at sea level gives the station's in its place, which must not be blended with it.
    const pressure = observation.pressure === observation.stationPressure ? null : observation.pressure;
    for (const field of TRACKED_FIELDS) {
      const value = field === 'pressure' ? pressure : observation[field];
      if (value !== null) this.put(field, sample.timeOf(field), value);
      else if (sample.isComplete) this.fields.get(field)?.track.endAt(sample.time);
    }
    this.addBearing(sample);
  }

  put(field: NumberField, time: number, value: number): void {
    const { track, scale } = this.fields.get(field) ?? this.open(field);
    track.add(time, Math.round(value * scale));
  }

  get tracks(): Track<Mean>[] {
    return [...this.fields.values()].map(({ track }) => track);
  }

  moveTo(from: number, to: number): void {
    for (const { track } of this.fields.values()) track.moveTo(from, to);
  }

  holds(field: NumberField, time: number): boolean {
    return this.valueAt(field, time) !== null;
  }

  /** The time of the field's newest sample; -Infinity with none. */
  timeOf(field: MeasurementName): number {
    return this.fields.get(field === 'windBearing' ? 'windLength' : field)?.track.time ?? -Infinity;
  }

  valueAt(field: NumberField, time: number): number | null {
    const scaled = this.fields.get(field);
    const value = scaled?.track.valueAt(time) ?? null;
    return value === null ? null : value / scaled!.scale;
  }

  /** The field's mean over the window that ends at `to`, whether or not it still holds by then. */
  meanOf(field: NumberField, to: number): number | null {
    const scaled = this.fields.get(field);
    if (scaled === undefined) return null;
    const { tally } = scaled.track;
    return tally.duration === 0 ? this.valueAt(field, to) : tally.mean / scaled.scale;
  }

  /** The same for its extremes. A gust counts the moment it is reported, before it has held for any time. */
  extremesOf(field: MeasurementName, to: number): Extremes | null {
    const scaled = this.fields.get(field);
    if (!(scaled?.track.tally instanceof Range)) return null;
    const { low, high, duration } = scaled.track.tally;
    const newest = scaled.track.valueAt(to);
    if (duration === 0 && newest === null) return null;
    return {
      low: Math.min(low, newest ?? low) / scaled.scale,
      high: Math.max(high, newest ?? high) / scaled.scale,
      duration,
    };
  }

  save(): StoredNumbers {
    return Object.fromEntries([...this.fields].map(([field, { track }]) => [field, track.save()]));
  }

  restore(stored: StoredNumbers): void {
    for (const [field, track] of Object.entries(stored)) this.open(field as NumberField).track.restore(track);
  }

  private addBearing(sample: Sample): void {
    const { windBearing, windSpeed } = sample.observation;
    // A calm has no bearing, and ends the one before it.
    if (windBearing !== null || windSpeed === 0) {
      const time = sample.timeOf(windBearing === null ? 'windSpeed' : 'windBearing');
      const speed = windSpeed ?? 1;
      const angle = ((windBearing ?? 0) * Math.PI) / 180;
      this.put('windEast', time, speed * Math.sin(angle));
      this.put('windNorth', time, speed * Math.cos(angle));
      this.put('windLength', time, speed);
    } else if (sample.isComplete) {
      for (const part of VECTOR_PARTS) this.fields.get(part)?.track.endAt(sample.time);
    }
  }

  private open(field: NumberField): Scaled {
    const { decimals = 4, maxAgeMinutes = Infinity } = isMeasurementName(field) ? specOf(field) : {};
    const isRanged = ['temperature', ...EXTREME_FIELDS, ...this.rangedFields].includes(field);
    const timing = { ...this.timing, maxAge: Math.min(this.timing.maxAge, maxAgeMinutes * MINUTE) };
    const scaled = { track: new Track(isRanged ? new Range() : new Mean(), timing), scale: 10 ** decimals };
    this.fields.set(field, scaled);
    return scaled;
  }
}
