import type { PastPrecipitation } from '../../model/report';
import { toTime } from '../../model/time';
import { Series, type Surroundings } from './series';

/** The hours in a service's replies. A newer reply replaces what an older one said of them. */
export class PastHours extends Series<null> {
  constructor(surroundings: Surroundings) {
    super(surroundings, null);
  }

  take(time: number, hours: readonly PastPrecipitation[], upTo: number): void {
    if (time < this.time) return;
    this.moveTo(time);
    for (const hour of hours) {
      const [from, to] = [toTime(hour.from), toTime(hour.to)];
      if (from < to && to <= upTo) this.amounts.set(from, to, hour.amount);
    }
  }

  /** An hour is reported only once it is over, so silence does not mean that it is dry now. */
  override isMeasuring(): boolean {
    return false;
  }
}
