import { DAY, HOUR, MINUTE } from '../../model/time';
import { round } from '../../model/units';
import type { Pace } from '../ledger/track';
import { Form } from './form';
import { downpourIn, LARGEST_TIP, mostRainIn } from './limits';

export interface Reading {
  time: number;
  value: number;
}

/** The counter has left its course by a fall or a leap. That is a glitch if it comes back, else a new start. */
export interface Detour {
  /** The last reading on the old course. */
  from: Reading;
  /** The first on the new one, whose value fell after a reset, unless it is 0 or has been counted. */
  uncounted: Reading;
  /** It has gone on counting on the new course, which a stuck value does not. */
  isCounting: boolean;
}

interface State {
  value: number;
  oldest: Reading | null;
  /** The reading before the newest change, if that was a rise. The rise may yet be taken back. */
  beforeRise: Reading | null;
  detour: Detour | null;
  /** The newest rise is too sudden to be trusted before this time, unless more follows. */
  doubtedUntil: number | null;
  /** Of a daily total: it was seen to keep its value over midnight, so its day begins at another hour. */
  skipsMidnight?: boolean;
}

/** A station that is starting up may repeat a wrong reading for this long. */
const START_UP = 30 * MINUTE;
const SILENCE = 30 * MINUTE;
const LONGEST_DOUBT = 3 * HOUR;
const LONGEST_GLITCH = 2 * DAY;

/** A running counter in mm, with its resets and glitches. */
export class Counter extends Form<State> {
  constructor(pace: Pace) {
    super(pace, { value: 0, oldest: null, beforeRise: null, detour: null, doubtedUntil: null });
  }

  /** Whether it has just risen by what may prove to be a glitch. */
  isInDoubt(now: number): boolean {
    const { doubtedUntil } = this.state;
    return (
      doubtedUntil !== null && (now < doubtedUntil || (doubtedUntil === this.time && this.isAwaited(now)))
    );
  }

  /** Gives the mm that have just fallen. */
  take(time: number, value: number): number {
    const reading = { time, value };
    const last = { time: this.time, value: this.state.value };
    if (time < last.time || this.state.oldest === null) this.takeOldest(reading);
    if (time < last.time || (time === last.time && value === last.value)) return 0;
    this.moveTo(time);
    this.state.value = value;
    return last.time === -Infinity ? 0 : this.step(last, reading);
  }

  override shift(by: number): void {
    super.shift(by);
    const { oldest, beforeRise, detour } = this.state;
    for (const reading of [oldest, beforeRise, detour?.from, detour?.uncounted])
      if (reading) reading.time += by;
    this.state.doubtedUntil &&= this.state.doubtedUntil + by;
  }

  protected step(last: Reading, reading: Reading): number {
    const { state, amounts } = this;
    const gain = gainOf(last, reading);
    if (state.detour && reading.time - state.detour.from.time > LONGEST_GLITCH && state.detour.isCounting)
      state.detour = null;
    if (gain === 0) {
      amounts.cover(last.time, reading.time);
      if (state.detour && this.isSurelyReset(state.detour)) this.countReset(state.detour);
      return 0;
    }
    const origin = this.originOf(last, reading);
    state.beforeRise = state.doubtedUntil = null;
    if (origin) {
      const counted = state.detour?.isCounting && gain > 0 ? amounts.between(origin.time, reading.time) : 0;
      amounts.set(origin.time, reading.time, Math.max(gainOf(origin, reading), counted));
      if (origin === state.detour?.from) state.detour = null;
    } else if (gain > 0 && gain <= mostRainIn(reading.time - last.time)) {
      this.rise(last, reading);
      return gain;
    } else {
      this.leave(last, reading);
    }
    return 0;
  }

  /** Whether a counter that stands still after a fall has begun anew. A wrong value stands still too. */
  protected isSurelyReset({ uncounted }: Detour): boolean {
    return uncounted.value <= LARGEST_TIP;
  }

  /** Whether a counter that stood still after a fall, and is now as high as before, has only come back. */
  protected isComingBack(_from: Reading, _last: Reading, _reading: Reading): boolean {
    return true;
  }

  /** Begins a new course with a reset that was due. */
  protected restart(last: Reading, reading: Reading): void {
    const detour = { from: last, uncounted: { ...reading, value: 0 }, isCounting: true };
    Object.assign(this.state, { detour, beforeRise: null, doubtedUntil: null });
  }

  /** The earlier reading that this one carries on from, if all between the two was a glitch. */
  private originOf(last: Reading, reading: Reading): Reading | null {
    const { detour, beforeRise, doubtedUntil } = this.state;
    const gain = gainOf(last, reading);
    // Up from zero and back again is also some rain and a reset.
    const isUndone = gain < 0 && beforeRise && (beforeRise.value > 0 || doubtedUntil !== null);
    if (isUndone && reading.value >= beforeRise.value) return beforeRise;
    if (detour === null) return null;
    const { from, isCounting } = detour;
    const away = reading.time - from.time;
    if (reading.value < from.value || gainOf(from, reading) > downpourIn(away)) return null;
    if (gain < 0 || gain > downpourIn(reading.time - last.time)) return from;
    if (isCounting || last.value > from.value || away > LONGEST_GLITCH) return null;
    return away <= START_UP || this.isComingBack(from, last, reading) ? from : null;
  }

  private rise(last: Reading, reading: Reading): void {
    const { state, amounts } = this;
    const [gain, gap] = [gainOf(last, reading), reading.time - last.time];
    if (state.detour) {
      this.countReset(state.detour);
      state.detour.isCounting = true;
    }
    // A cloudburst builds up, and a glitch comes out of nowhere.
    const expected = downpourIn(gap) + 2 * amounts.between(last.time - gap, last.time);
    if (gain > expected) state.doubtedUntil = reading.time + (gain > 2 * expected ? LONGEST_DOUBT : 0);
    state.beforeRise = last;
    // Some gauges are silent until they tip, so a single tip after a silence has only just fallen.
    const isTipAfterSilence = gain <= LARGEST_TIP && gap > SILENCE;
    amounts.cover(last.time, reading.time);
    amounts.add(isTipAfterSilence ? reading.time : last.time, reading.time, gain);
  }

  private leave(last: Reading, reading: Reading): void {
    const { detour } = this.state;
    // A small step back is a correction. A large one is a reset, after which the counter began at zero.
    const isReset = reading.value < last.value / 2 && reading.value <= downpourIn(reading.time - last.time);
    const isStillAway = detour && !detour.isCounting && reading.time - detour.from.time <= LONGEST_GLITCH;
    const uncounted = { time: reading.time, value: isReset ? reading.value : 0 };
    this.state.detour = { from: isStillAway ? detour.from : last, uncounted, isCounting: false };
    this.amounts.cover(last.time, reading.time);
  }

  private countReset({ from, uncounted }: Detour): void {
    this.amounts.add(from.time, uncounted.time, uncounted.value);
    uncounted.value = 0;
  }

  /** A late reading tells nothing new, as the newer one holds its rain, unless it is older than all. */
  private takeOldest(reading: Reading): void {
    const { oldest } = this.state;
    if (oldest) {
      const [gain, gap] = [gainOf(reading, oldest), oldest.time - reading.time];
      if (gap <= 0 || gap > this.pace.maxAge || gain < 0 || gain > downpourIn(gap)) return;
      this.amounts.add(reading.time, oldest.time, gain);
    }
    this.state.oldest = reading;
  }
}

function gainOf(from: Reading, to: Reading): number {
  return round(to.value - from.value, 2);
}
