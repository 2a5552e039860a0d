import { clamp } from '../model/numbers';
import { DAY, MINUTE } from '../model/time';

export interface StoredGain {
  /** Each day's number since 1970, and its ratios in hundredths. */
  days: [day: number, ratios: number[]][];
  sampledAt: number;
}

const DAYS_KEPT = 30;
const DAYS_TO_LEARN = 5;
/** A sensor that speaks more often under changing skies must not count for more then. */
const SAMPLE_EVERY = 10 * MINUTE;
/** The brightest tenth of the time is taken for clear. */
const CLEAR_QUANTILE = 0.9;
const LEAST_GAIN = 0.6;
const MOST_GAIN = 1.5;

/** Learns what a light sensor reads under a clear sky, as a multiple of what it should. */
export class LightGain {
  private state: StoredGain = { days: [], sampledAt: 0 };
  private learned: number | null = null;

  get value(): number {
    return (this.learned ??= this.learn());
  }

  /** `ratio` is measured light over that of a clear sky. */
  note(ratio: number, time: number): void {
    const { state } = this;
    if (Math.abs(time - state.sampledAt) < SAMPLE_EVERY) return;
    state.sampledAt = time;
    const day = Math.floor(time / DAY);
    if (state.days.at(-1)?.[0] !== day) {
      // Days are counted, not dated, so that what was learned outlasts a polar winter or a wrong clock.
      state.days = [...state.days.slice(-DAYS_KEPT), [day, []]];
      this.learned = null;
    }
    state.days.at(-1)![1].push(Math.round(ratio * 100));
  }

  save(): StoredGain {
    return this.state;
  }

  restore(stored: StoredGain): void {
    this.state = stored;
    this.learned = null;
  }

  private learn(): number {
    const past = this.state.days.slice(0, -1);
    if (past.length < DAYS_TO_LEARN) return 1;
    const ratios = past.flatMap(([, ofDay]) => ofDay).toSorted((a, b) => a - b);
    return clamp(ratios[Math.floor(ratios.length * CLEAR_QUANTILE)]! / 100, LEAST_GAIN, MOST_GAIN);
  }
}
