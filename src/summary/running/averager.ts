import type { Summary } from '../../model/report';
import { maxAgeOf } from '../options';
import { Places, tickLengthFor } from './places';
import type { Plan } from './plan';
import { RunningAverage } from './running-average';

/** Running averages for any number of places. */
export class Averager extends Places<Summary, RunningAverage> {
  constructor(readonly plan: Plan) {
    super(() => new RunningAverage(plan));
  }

  /** How often `tick` is needed, in milliseconds; null where time passes only with messages. */
  get tickLength(): number | null {
    const { clock, length, hold, interval, settings } = this.plan;
    if (clock === 'message') return null;
    const ages = ['', ...settings.sources.map(({ name }) => name)].map((name) => maxAgeOf(settings, name));
    return tickLengthFor([length, hold, interval, ...ages]);
  }

  isStillCurrent(summary: Summary, now: number): boolean {
    for (const place of this.byName.values()) if (place.isStillCurrent(summary, now)) return true;
    return false;
  }
}
