import { HOUR } from '../../model/time';
import { Series, type Surroundings } from './series';

/** Rates in mm/h. Each holds until the next, for the maximum age at most. */
export class Rates extends Series<{ rate: number }> {
  constructor(surroundings: Surroundings) {
    super(surroundings, { rate: 0 });
  }

  take(time: number, rate: number): void {
    if (time < this.time) return;
    const { maxAge } = this.surroundings;
    if (this.time !== -Infinity) {
      this.hold(Math.min(this.gap, maxAge), 0);
      this.hold(Math.min(time - this.time, maxAge), this.state.rate);
    }
    this.moveTo(time);
    this.state.rate = rate;
    // It holds only until the next is due, or a gauge that died in a downpour would report a flood.
    this.hold(Math.min(this.gap, maxAge), rate);
  }

  private hold(length: number, rate: number): void {
    if (length > 0) this.amounts.set(this.time, this.time + length, (rate * length) / HOUR);
  }
}
