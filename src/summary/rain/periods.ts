import { HOUR } from '../../model/time';
import { Series, type Surroundings } from './series';
import { mostRainIn } from './limits';

interface State {
  /** The times of the newest readings, which show whether a reading is a repeat or only late. */
  recent: number[];
  /** The time that the newest reading stated. One that lies ahead of the clock counts as of now. */
  stated?: number;
}

const MOST_RECENT = 32;
/** Records that overlap, or leave a gap, by this part of their length still count as consecutive. */
const JITTER = 0.1;

/** Amounts that each tell of a period up to their time: since the last one, a record's interval, or a rolling hour. */
export class Periods extends Series<State> {
  constructor(surroundings: Surroundings) {
    super(surroundings, { recent: [] });
  }

  /** With no length, the period is since the reading before. Returns the mm that have just fallen. */
  take(time: number, amount: number, length: number | null, stated = time): number {
    const { recent, stated: statedBefore = Infinity } = this.state;
    const before = recent.findLastIndex((other) => other <= time);
    const isNext = time >= this.time && stated > statedBefore;
    const isRepeat = stated === statedBefore || (recent[before] === time && !isNext);
    if (isRepeat || (length === null && before < 0 && recent.length === MOST_RECENT)) return 0;
    const from = length === null ? (recent[before] ?? time) : time - length;
    if (amount > mostRainIn(Math.max(time - from, HOUR))) return 0;
    const newest = this.time;
    recent.splice(before + 1, 0, time);
    if (recent.length > MOST_RECENT) recent.shift();
    this.moveTo(time);
    if (time >= newest) this.state.stated = stated;
    const [start, fallen] = length === null ? [from, amount] : this.newIn(from, time, amount, newest);
    if (length === null) this.addGain(start, time, fallen);
    else this.amounts.add(start, time, fallen);
    return time >= newest ? fallen : 0;
  }

  /** A service's figure for the present is a rate, which stands for all the time since its last one. */
  takeAsRate(time: number, amount: number, length: number): void {
    if (time <= this.time) return;
    const from = time - this.time <= Math.max(this.surroundings.maxAge, length) ? this.time : time - length;
    this.amounts.add(from, time, (amount * (time - from)) / length);
    this.moveTo(time);
  }

  override shift(by: number): void {
    super.shift(by);
    this.state.recent = this.state.recent.map((time) => time + by);
  }

  /** What a period holds beyond the amounts that are known, and from when that fell. */
  private newIn(from: number, to: number, amount: number, newest: number): [from: number, amount: number] {
    const { amounts } = this;
    const slack = (to - from) * JITTER;
    if (newest <= from + slack) return [newest >= from - slack ? newest : from, amount];
    const known = amounts.between(from, to);
    if (to < newest) return [from, amount - Math.max(known, amounts.atMost(from + slack, to - slack))];
    // It is not known when within a stretch its rain fell, so an amount that earlier stretches can explain adds nothing.
    return [newest, amount <= amounts.atMost(from, to) ? 0 : amount - known];
  }
}
