import { MINUTE, SECOND } from '../../model/time';
import { cloudburstJump, isBack, type Jump, jumpTo } from './jump';
import { downpourIn, mostRainIn, steadyRainIn } from './limits';
import { gainOf, type Reading } from './reading';
import { Series, type Surroundings } from './series';
import { type SuddenRise, type Verdict, verdictOn } from './sudden-rise';

interface State {
  value: number;
  oldest: Reading | null;
  /** The reading before the newest change, if that was a rise. The rise may yet be taken back. */
  beforeRise: Reading | null;
  jump: Jump | null;
  /** The newest rise is a cloudburst or a glitch, so the totals wait for a reading after this time. */
  suspectUntil: number | null;
  /** The newest change, if it is too sudden to be shown at all yet. */
  held?: SuddenRise;
  /** The value of the last rise that was taken back. A counter may flicker between two values for days. */
  takenBack?: number;
  /** A daily total was seen to keep its value over midnight, so its day begins at another hour. */
  skipsMidnight?: boolean;
}

/** Another node's total may bring this much time's rain at once, when an hour ends or a suspect rise is accepted. */
const CATCH_UP = 15 * MINUTE;
const UNTIL_NEXT_READING = 1;
/** Readings that come closer together were queued on their way, and are taken to be the usual time apart. */
const SHORTEST_GAP = 2 * SECOND;
const USUAL_GAP = 5 * MINUTE;

/** A running counter in mm, with its resets and glitches. */
export class Counter extends Series<State> {
  /** Whether the readings come from one of our nodes, which has removed resets and glitches already. */
  isChecked = false;

  constructor(surroundings: Surroundings) {
    super(surroundings, { value: 0, oldest: null, beforeRise: null, jump: null, suspectUntil: null });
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
    const from = this.state.held ? this.settle(this.state.held, last, reading) : last;
    return from === null || from.time === -Infinity ? 0 : this.step(from, reading);
  }

  override shift(by: number): void {
    super.shift(by);
    const { oldest, beforeRise, jump, held } = this.state;
    const readings = new Set([oldest, beforeRise, jump?.from, jump?.uncounted, held?.from, held?.to]);
    for (const reading of readings) if (reading) reading.time += by;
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
    const isRain = this.takeChange(last, reading);
    return isRain && reading.value !== state.takenBack ? gain : 0;
  }

  protected judge(held: SuddenRise, _last: Reading, reading: Reading): Verdict | null {
    return verdictOn(held, reading);
  }

  /** Whether it has shown nothing but 0 so far. */
  protected isBlank(last: Reading): boolean {
    return last.value === 0 && this.state.oldest?.value === 0 && this.amounts.lastRainAt === -Infinity;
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

  /** Takes a change that undoes no earlier one, and returns whether it counts as rain at once. */
  private takeChange(last: Reading, reading: Reading): boolean {
    const [gain, gap] = [gainOf(last, reading), reading.time - last.time];
    const isPossible = gain > 0 && gain <= mostRainIn(gap + (this.isChecked ? CATCH_UP : 0));
    const expected = this.isChecked ? Infinity : this.expectedIn(last.time, reading.time);
    const isFromBlank = this.isBlank(last);
    if (isFromBlank ? gain > expected : isPossible && gain > 2 * expected) {
      this.state.held = { from: last, to: reading, isFromBlank };
    } else if (isPossible) {
      if (gain > expected) this.state.suspectUntil = reading.time + UNTIL_NEXT_READING;
      this.rise(last, reading, gain > expected);
      return true;
    } else this.state.jump = jumpTo(reading, last, this.state.jump);
    this.amounts.cover(last.time, reading.time);
    return false;
  }

  /** The most rain that is no surprise. A cloudburst builds up and wets other gauges, and a glitch does neither. */
  private expectedIn(from: number, to: number): number {
    const gap = to - from < SHORTEST_GAP ? USUAL_GAP : to - from;
    const before = from - gap;
    const beside = this.surroundings.wettestOther(before, to)?.between(before, to) ?? 0;
    return downpourIn(gap) + 2 * Math.max(this.amounts.between(before, from), beside);
  }

  /** Gives the reading from which the new one is to be counted, or null while the rise is still held. */
  private settle(held: SuddenRise, last: Reading, reading: Reading): Reading | null {
    const verdict = this.judge(held, last, reading);
    if (verdict === null) {
      this.amounts.cover(last.time, reading.time);
      return null;
    }
    delete this.state.held;
    if (verdict === 'rain') this.rise(held.from, held.to, true);
    if (verdict === 'newLevel') this.state.oldest = held.to;
    return verdict === 'glitch' ? held.from : last;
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
    return jump && isBack(jump, last, reading, this.isComingBack(jump.from, last, reading))
      ? jump.from
      : null;
  }

  /** Replaces all that was counted since the last good reading by what the counter has really gained. */
  private removeGlitch(good: Reading, last: Reading, reading: Reading): void {
    const { state, amounts } = this;
    // What it counted while it was too low was real rain.
    const wasCounting = state.jump?.isCounting && reading.value > last.value;
    const counted = wasCounting ? amounts.between(good.time, reading.time) : 0;
    amounts.set(good.time, reading.time, 0);
    this.addGain(good.time, reading.time, Math.max(gainOf(good, reading), counted));
    if (good.time === state.jump?.from.time) state.jump = null;
  }

  private rise(last: Reading, reading: Reading, isCloudburst: boolean): void {
    const { state } = this;
    if (state.jump) {
      this.countReset(state.jump);
      state.jump.isCounting = true;
    }
    if (isCloudburst) state.jump = cloudburstJump(last, reading);
    state.beforeRise = last;
    this.addGain(last.time, reading.time, gainOf(last, reading));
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
      if (gap <= 0 || gap > this.surroundings.maxAge || gain < 0 || gain > downpourIn(gap)) return;
      this.amounts.add(reading.time, oldest.time, gain);
    }
    this.state.oldest = reading;
  }
}
