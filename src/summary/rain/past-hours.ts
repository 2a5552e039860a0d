import type { PastPrecipitation } from '../../model/report';
import { toTime } from '../../model/time';
import type { Pace } from '../ledger/track';
import { Form } from './form';

/** The hours in a service's replies. A newer reply replaces what an older one said of them. */
export class PastHours extends Form<null> {
  constructor(pace: Pace) {
    super(pace, null);
  }

  take(time: number, hours: readonly PastPrecipitation[], upTo: number): void {
    if (time < this.time) return;
    this.moveTo(time);
    for (const hour of hours) {
      const [from, to] = [toTime(hour.from), toTime(hour.to)];
      if (from < to && to <= upTo) this.amounts.set(from, to, hour.amount);
    }
  }

  /** An hour is told only once it is over, so the service's figures for the present fill in until then. */
  override isAwaited(): boolean {
    return false;
  }
}
