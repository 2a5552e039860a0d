import {
  MEASUREMENTS,
  type MeasurementName,
  type Measurements,
  measurementsSummedUpBy,
} from '../../model/measurements';
import { Mean, Peak } from './tallies';
import { type Pace, type StoredTrack, Track } from './track';

export const MEAN_FIELDS = measurementsSummedUpBy('mean');
export const PEAK_FIELDS = measurementsSummedUpBy('peak');
const TRACKED_FIELDS = [...MEAN_FIELDS, ...PEAK_FIELDS];

/** The wind's bearing is averaged as a vector: its two parts, and its length to tell when they cancel out. */
type VectorPart = 'windEast' | 'windNorth' | 'windLength';
export type NumberField = MeasurementName | VectorPart;
export type StoredNumbers = Partial<Record<NumberField, StoredTrack>>;

/** Tracks hold whole numbers: a value times this. Stored tracks depend on it. */
function scaleOf(field: NumberField): number {
  return field in MEASUREMENTS ? 10 ** MEASUREMENTS[field as keyof Measurements].decimals : 10_000;
}

interface Scaled {
  readonly track: Track<Mean | Peak>;
  readonly scale: number;
}

/** The measurements of one source. Each is held by itself, so a sample that lacks one leaves it standing. */
export class NumberLog {
  private readonly fields = new Map<NumberField, Scaled>();

  constructor(private readonly pace: Pace) {}

  get isEmpty(): boolean {
    return this.fields.size === 0;
  }

  /** Whether there was anything to add. */
  add(sample: Measurements, time: number): boolean {
    let hasAny = sample.windBearing !== null;
    for (const field of TRACKED_FIELDS) {
      const value = sample[field];
      if (value === null) continue;
      this.put(field, time, value);
      hasAny = true;
    }
    // A calm has no bearing, and ends the one before it.
    if (sample.windBearing !== null || sample.windSpeed === 0) {
      const speed = sample.windSpeed ?? 1;
      const angle = ((sample.windBearing ?? 0) * Math.PI) / 180;
      this.put('windEast', time, speed * Math.sin(angle));
      this.put('windNorth', time, speed * Math.cos(angle));
      this.put('windLength', time, speed);
    }
    return hasAny;
  }

  moveTo(from: number, to: number): void {
    for (const { track } of this.fields.values()) track.moveTo(from, to);
  }

  holds(field: NumberField, time: number): boolean {
    return (this.fields.get(field)?.track.valueAt(time) ?? null) !== null;
  }

  /** The field over the window that ends at `to`. One that no longer holds by then is null, unless kept. */
  over(field: NumberField, to: number, keepSilent: boolean): number | null {
    const scaled = this.fields.get(field);
    if (scaled === undefined) return null;
    const { tally } = scaled.track;
    const newest = scaled.track.valueAt(to);
    if (tally.duration === 0) return newest === null ? null : newest / scaled.scale;
    if (newest === null) return keepSilent ? tally.value / scaled.scale : null;
    // A gust counts the moment it is reported, before it has held for any time.
    return (tally instanceof Peak ? Math.max(tally.value, newest) : tally.value) / scaled.scale;
  }

  save(): StoredNumbers {
    return Object.fromEntries([...this.fields].map(([field, { track }]) => [field, track.save()]));
  }

  restore(stored: StoredNumbers): void {
    for (const [field, track] of Object.entries(stored)) this.open(field as NumberField).track.restore(track);
  }

  private put(field: NumberField, time: number, value: number): void {
    const { track, scale } = this.fields.get(field) ?? this.open(field);
    track.add(time, Math.round(value * scale));
  }

  private open(field: NumberField): Scaled {
    const scaled = {
      track: new Track(PEAK_FIELDS.some((peak) => peak === field) ? new Peak() : new Mean(), this.pace),
      scale: scaleOf(field),
    };
    this.fields.set(field, scaled);
    return scaled;
  }
}
