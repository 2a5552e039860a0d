import { DAY } from '../../model/time';
import { startOfDay } from '../../model/zone';
import { Counter } from './counter';
import type { Jump } from './jump';
import { downpourIn, LARGEST_TIP, steadyRainIn } from './limits';
import type { Reading } from './reading';
import type { SuddenRise, Verdict } from './sudden-rise';

/** A counter that is due to reset once a day. That is at midnight, unless its clock or its custom differs. */
export class DailyTotal extends Counter {
  /** The time zone of the reading that is being taken. */
  zone = 'UTC';

  protected override step(last: Reading, reading: Reading): number {
    const midnight = startOfDay(reading.time, this.zone);
    // A reading at the stroke of midnight may be of either day, so there only a fall begins the new one.
    const hasFallen = reading.value < last.value;
    const isNewDay = hasFallen ? last.time <= midnight : last.time < midnight && midnight < reading.time;
    if (!isNewDay || !this.hasReset(last, reading, reading.time - midnight)) return super.step(last, reading);
    this.restart(last, reading);
    // After a silence, the end of the day before is left for other sources to fill.
    if (reading.time - last.time <= this.surroundings.maxAge) this.amounts.cover(last.time, midnight);
    this.amounts.add(midnight, reading.time, reading.value);
    return reading.value;
  }

  /** The fall at midnight takes no rise back. */
  protected override judge(held: SuddenRise, last: Reading, reading: Reading): Verdict | null {
    const endsDay = reading.value < last.value && last.time < startOfDay(reading.time, this.zone);
    return endsDay ? 'rain' : super.judge(held, last, reading);
  }

  /** For a daily total, 0 is the usual value. */
  protected override isBlank(): boolean {
    return false;
  }

  protected override isSurelyReset(_jump: Jump): boolean {
    return true;
  }

  /** The rain of a new day may well reach that of the day before, but seldom in one step. */
  protected override isComingBack(from: Reading, last: Reading, { time, value }: Reading): boolean {
    if (value === from.value) return value > LARGEST_TIP;
    return value < 2 * from.value && value - last.value > steadyRainIn(time - last.time);
  }

  /** Whether the first reading of a day counts from zero. It also notes a gauge that does not reset at midnight. */
  private hasReset(last: Reading, { time, value }: Reading, sinceMidnight: number): boolean {
    const { state } = this;
    if (value > downpourIn(Math.max(sinceMidnight, Math.min(time - last.time, DAY)))) return false;
    if (last.value === 0) return !state.skipsMidnight;
    if (value < last.value) state.skipsMidnight = false;
    else if (time - last.time >= DAY) return value > last.value;
    else if (value === last.value || value > steadyRainIn(sinceMidnight)) state.skipsMidnight = true;
    return !state.skipsMidnight;
  }
}
