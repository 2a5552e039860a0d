import { DAY, HOUR, MINUTE } from '../../model/time';
import { round } from '../../model/units';
import type { Pace } from '../ledger/track';
import { Series } from './series';
import { downpourIn, LARGEST_TIP, mostRainIn, steadyRainIn } from './limits';

export interface Reading {
  time: number;
  value: number;
}

/** The counter has left its course by a fall or a leap. That is a glitch if it comes back, else a new start. */
export interface Jump {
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
  jump: Jump | null;
  /** The newest rise is too sudden to be trusted before this time, unless more follows. */
  suspectUntil: number | null;
  /** Of a daily total: it was seen to keep its value over midnight, so its day begins at another hour. */
  skipsMidnight?: boolean;
}

/** A station that is starting up may repeat a wrong reading for this long. */
const START_UP = 30 * MINUTE;
/** A total that was counted by another node can bring this much time's rain at once, as an hour ends or a doubt does. */
const CATCH_UP = 15 * MINUTE;
const UNTIL_NEXT_READING = 1;
const LONGEST_SUSPICION = 3 * HOUR;
const LONGEST_GLITCH = 2 * DAY;

/** A running counter in mm, with its resets and glitches. */
export class Counter extends Series<State> {
  /** Whether the readings are a total that has been through this arithmetic already. */
  isChecked = false;

  constructor(pace: Pace) {
    super(pace, { value: 0, oldest: null, beforeRise: null, jump: null, suspectUntil: null });
  }

  /** Whether it has just risen by what may prove to be a glitch. */
  isSuspect(now: number): boolean {
    const { suspectUntil } = this.state;
    return suspectUntil !== null && (now < suspectUntil || (this.time < suspectUntil && this.isAwaited(now)));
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
    const { oldest, beforeRise, jump } = this.state;
    for (const reading of [oldest, beforeRise, jump?.from, jump?.uncounted]) if (reading) reading.time += by;
    this.state.suspectUntil &&= this.state.suspectUntil + by;
  }

  protected step(last: Reading, reading: Reading): number {
    const { state, amounts } = this;
    const gain = gainOf(last, reading);
    if (gain === 0) {
      amounts.cover(last.time, reading.time);
      if (state.jump && this.isSurelyReset(state.jump)) this.countReset(state.jump);
      return 0;
    }
    const origin = this.originOf(last, reading);
    state.beforeRise = state.suspectUntil = null;
    if (origin) {
      const counted = state.jump?.isCounting && gain > 0 ? amounts.between(origin.time, reading.time) : 0;
      amounts.set(origin.time, reading.time, Math.max(gainOf(origin, reading), counted));
      if (origin === state.jump?.from) state.jump = null;
    } else if (gain > 0 && gain <= mostRainIn(reading.time - last.time + (this.isChecked ? CATCH_UP : 0))) {
      this.rise(last, reading);
      return gain;
    } else {
      this.leave(last, reading);
    }
    return 0;
  }

  /** Whether a counter that stands still after a fall has begun anew. A wrong value stands still too. */
  protected isSurelyReset({ from, uncounted }: Jump): boolean {
    return uncounted.value <= steadyRainIn(uncounted.time - from.time);
  }

  /** Whether a counter that stood still after a fall, and is now as high as before, has only come back. */
  protected isComingBack(_from: Reading, _last: Reading, _reading: Reading): boolean {
    return true;
  }

  /** Begins a new course with a reset that was due. */
  protected restart(last: Reading, reading: Reading): void {
    const jump = { from: last, uncounted: { ...reading, value: 0 }, isCounting: true };
    Object.assign(this.state, { jump, beforeRise: null, suspectUntil: null });
  }

  /** The earlier reading that this one carries on from, if all between the two was a glitch. */
  private originOf(last: Reading, reading: Reading): Reading | null {
    const { jump, beforeRise, suspectUntil } = this.state;
    const gain = gainOf(last, reading);
    // Up from zero and back again is also some rain and a reset.
    const isUndone = gain < 0 && beforeRise && (beforeRise.value > 0 || suspectUntil !== null);
    if (isUndone && reading.value >= beforeRise.value) return beforeRise;
    if (jump === null) return null;
    const { from, isCounting } = jump;
    const [away, gap, beyond] = [reading.time - from.time, reading.time - last.time, gainOf(from, reading)];
    if (beyond < 0 || beyond > downpourIn(away)) return null;
    if (last.value > from.value)
      return gain < 0 && (!isCounting || last.value > from.value + downpourIn(away)) ? from : null;
    if (!isCounting && away <= LONGEST_GLITCH)
      return away <= START_UP || this.isComingBack(from, last, reading) ? from : null;
    // A counter that has begun anew passes its old value too, so only a leap right back to it is a return.
    const isLeap =
      gain > downpourIn(gap) || (beyond === 0 && gain > LARGEST_TIP && away <= START_UP && last.value === 0);
    return isLeap && beyond <= last.value + steadyRainIn(gap) ? from : null;
  }

  private rise(last: Reading, reading: Reading): void {
    const { state, amounts } = this;
    const [gain, gap] = [gainOf(last, reading), reading.time - last.time];
    if (state.jump) {
      this.countReset(state.jump);
      state.jump.isCounting = true;
    }
    // A cloudburst builds up, and a glitch comes out of nowhere.
    const expected = downpourIn(gap) + 2 * amounts.between(last.time - gap, last.time);
    if (gain > expected && !this.isChecked)
      state.suspectUntil = reading.time + (gain > 2 * expected ? LONGEST_SUSPICION : UNTIL_NEXT_READING);
    state.beforeRise = last;
    this.addGain(last.time, reading.time, gain);
  }

  private leave(last: Reading, reading: Reading): void {
    const { jump } = this.state;
    // A small step back is a correction. A large one is a reset, after which the counter began at zero.
    const isReset = reading.value < last.value / 2 && reading.value <= downpourIn(reading.time - last.time);
    const isStillAway = jump && !jump.isCounting && reading.time - jump.from.time <= LONGEST_GLITCH;
    const uncounted = { time: reading.time, value: isReset ? reading.value : 0 };
    this.state.jump = { from: isStillAway ? jump.from : last, uncounted, isCounting: false };
    this.amounts.cover(last.time, reading.time);
  }

  private countReset({ from, uncounted }: Jump): void {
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
