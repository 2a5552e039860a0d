import { DAY, HOUR, MINUTE } from '../../model/time';
import { round } from '../../model/units';
import type { Timing } from '../ledger/track';
import { Series } from './series';
import { downpourIn, LARGEST_TIP, mostRainIn, steadyRainIn } from './limits';

export interface Reading {
  time: number;
  value: number;
}

/** A fall or an impossible rise of the counter. It was a glitch if the counter comes back, and otherwise a reset. */
export interface Jump {
  /** The last reading before the jump. */
  from: Reading;
  /** The first reading after it. Its value is rain since a reset that has not been counted yet, or else 0. */
  uncounted: Reading;
  /** The counter has risen normally since the jump, which a wrong value does not do. */
  isCounting: boolean;
}

interface State {
  value: number;
  oldest: Reading | null;
  /** The reading before the newest change, if that was a rise. The rise may yet be taken back. */
  beforeRise: Reading | null;
  jump: Jump | null;
  /** The newest rise is too sudden to be trusted before this time, unless more rain follows. */
  suspectUntil: number | null;
  /** The value of the last rise that was taken back. A counter may flicker between two values for days. */
  takenBack?: number;
  /** A daily total was seen to keep its value over midnight, so its day begins at another hour. */
  skipsMidnight?: boolean;
}

/** A station that is starting up may repeat a wrong reading for this long. */
const START_UP = 30 * MINUTE;
/** Another node's total may bring this much time's rain at once, when an hour ends or a suspect rise is accepted. */
const CATCH_UP = 15 * MINUTE;
const UNTIL_NEXT_READING = 1;
const LONGEST_SUSPICION = 3 * HOUR;
const LONGEST_GLITCH = 2 * DAY;

/** A running counter in mm, with its resets and glitches. */
export class Counter extends Series<State> {
  /** Whether the readings come from one of our nodes, which has removed resets and glitches already. */
  isChecked = false;

  constructor(timing: Timing) {
    super(timing, { value: 0, oldest: null, beforeRise: null, jump: null, suspectUntil: null });
  }

  get firstReading(): Reading | null {
    return this.state.oldest;
  }

  /** Whether it has just risen by what may prove to be a glitch. */
  isSuspect(now: number): boolean {
    const { suspectUntil } = this.state;
    return suspectUntil !== null && (now < suspectUntil || (this.time < suspectUntil && this.isAwaited(now)));
  }

  /** Returns the mm that have just fallen. They are negative where the last rise has been taken back. */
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
    const beforeRise = this.riseUndoneBy(last, reading);
    const beforeGlitch = beforeRise ?? this.jumpUndoneBy(last, reading);
    state.beforeRise = state.suspectUntil = null;
    if (beforeGlitch) {
      this.removeGlitch(beforeGlitch, last, reading);
      if (beforeRise === null || reading.value > beforeRise.value) return 0;
      state.takenBack = last.value;
      return gain;
    }
    if (gain < 0 || gain > mostRainIn(reading.time - last.time + (this.isChecked ? CATCH_UP : 0))) {
      this.noteJump(last, reading);
      return 0;
    }
    this.rise(last, reading);
    return reading.value === state.takenBack ? 0 : gain;
  }

  /** Whether a counter that stands still after a fall has begun anew. A wrong value stands still too. */
  protected isSurelyReset({ from, uncounted }: Jump): boolean {
    return uncounted.value <= steadyRainIn(uncounted.time - from.time);
  }

  /** Whether a counter that stood still after a fall, and is now as high as before, has only come back. */
  protected isComingBack(_from: Reading, _last: Reading, _reading: Reading): boolean {
    return true;
  }

  /** Notes a reset that was expected, and whose first reading the caller counts. */
  protected restart(last: Reading, reading: Reading): void {
    const jump = { from: last, uncounted: { ...reading, value: 0 }, isCounting: true };
    Object.assign(this.state, { jump, beforeRise: null, suspectUntil: null });
  }

  /** The reading before the last rise, if this reading takes that rise back. */
  private riseUndoneBy(last: Reading, reading: Reading): Reading | null {
    const { beforeRise, suspectUntil } = this.state;
    if (beforeRise === null || reading.value >= last.value || reading.value < beforeRise.value) return null;
    // A believable rise from zero and a fall back to it is more likely some rain and then a reset.
    return beforeRise.value > 0 || suspectUntil !== null ? beforeRise : null;
  }

  /** The reading before the jump, if this reading carries on from there. */
  private jumpUndoneBy(last: Reading, reading: Reading): Reading | null {
    const { jump } = this.state;
    return jump && this.isBack(jump, last, reading) ? jump.from : null;
  }

  private isBack({ from, isCounting }: Jump, last: Reading, reading: Reading): boolean {
    const [gain, gap] = [gainOf(last, reading), reading.time - last.time];
    const [gainSinceJump, timeAway] = [gainOf(from, reading), reading.time - from.time];
    if (gainSinceJump < 0 || gainSinceJump > downpourIn(timeAway)) return false;
    const jumpedUp = last.value > from.value;
    if (jumpedUp) return gain < 0 && (!isCounting || last.value > from.value + downpourIn(timeAway));
    if (!isCounting && timeAway <= LONGEST_GLITCH)
      return timeAway <= START_UP || this.isComingBack(from, last, reading);
    // A counter that was reset passes its old value too, so only a leap right back to that value is a return.
    const wasStartingUp = last.value === 0 && timeAway <= START_UP && gainSinceJump === 0;
    const isLeap = gain > (wasStartingUp ? LARGEST_TIP : downpourIn(gap));
    return isLeap && gainSinceJump <= last.value + steadyRainIn(gap);
  }

  /** Replaces all that was counted since the last good reading by what the counter has really gained. */
  private removeGlitch(good: Reading, last: Reading, reading: Reading): void {
    const { state, amounts } = this;
    // What it counted while it was too low was real rain.
    const wasCounting = state.jump?.isCounting && reading.value > last.value;
    const counted = wasCounting ? amounts.between(good.time, reading.time) : 0;
    amounts.set(good.time, reading.time, Math.max(gainOf(good, reading), counted));
    if (good === state.jump?.from) state.jump = null;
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

  private noteJump(last: Reading, reading: Reading): void {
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

  /** A late reading adds nothing, since the newer ones include its rain, unless it is older than all of them. */
  private takeOldest(reading: Reading): void {
    const { oldest } = this.state;
    if (oldest) {
      const [gain, gap] = [gainOf(reading, oldest), oldest.time - reading.time];
      if (gap <= 0 || gap > this.timing.maxAge || gain < 0 || gain > downpourIn(gap)) return;
      this.amounts.add(reading.time, oldest.time, gain);
    }
    this.state.oldest = reading;
  }
}

function gainOf(from: Reading, to: Reading): number {
  return round(to.value - from.value, 2);
}
