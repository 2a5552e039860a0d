import { FLAG_NAMES, type FlagName } from '../../model/flags';
import { MEASUREMENTS } from '../../model/measurements';
import { MINUTE } from '../../model/time';
import { Newest, type StoredNewest } from './newest';
import type { Sample } from './sample';

/** In the order of FLAG_NAMES. */
export type StoredFlags = StoredNewest<boolean | null>[];

const STRIKE_LIFE = MEASUREMENTS.lightningDistance.maxAgeMinutes * MINUTE;

/** The newest value of each flag of one source. */
export class FlagLog {
  readonly all = FLAG_NAMES.map(() => new Newest<boolean>());

  constructor(private readonly maxAge: number) {}

  at(name: FlagName, time: number): boolean | null {
    return this.of(name).at(time, this.maxAge);
  }

  timeOf(name: FlagName): number {
    return this.of(name).time;
  }

  add(sample: Sample, now: number): void {
    const { flags, condition, lightningDistance } = sample.observation;
    for (const name of FLAG_NAMES) {
      const value = flags[name];
      if (sample.isComplete) this.of(name).set(value, sample.timeOf(name));
      // A new condition ends the flags of the one before, even where it leaves them unknown.
      else if (value !== null || condition !== null) this.of(name).offer(value, sample.time, now);
    }
    // A lightning sensor sends only when there is a strike, so nothing else would end its thunder.
    const thunder = this.of('thunder');
    if (flags.thunder && lightningDistance !== null && condition === null)
      thunder.endAt(thunder.time + STRIKE_LIFE);
  }

  save(): StoredFlags {
    return this.all.map((flag) => flag.save());
  }

  restore(stored: StoredFlags): void {
    this.all.forEach((flag, index) => flag.restore(stored[index] ?? null));
  }

  private of(name: FlagName): Newest<boolean> {
    return this.all[FLAG_NAMES.indexOf(name)]!;
  }
}
