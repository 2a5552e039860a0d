import { type Alert, endOf } from '../../model/alerts';
import type { Report } from '../../model/report';
import { DAY, toTime } from '../../model/time';
import { Newest } from './newest';
import { SenderTopics } from './sender-topics';

/** An alert holds until its end, but one that could have been withdrawn unseen for this long is dropped. */
const LONGEST_UNCONFIRMED = DAY;

/** The newest list of alerts that one source gave. */
export class AlertLog extends Newest<Alert[]> {
  /** Lists on topics that take turns are for different zones, and must not replace each other. */
  readonly topics = new SenderTopics();

  constructor(private readonly maxAge: number) {
    super();
  }

  /** A Report that says nothing of alerts leaves the list as it is. */
  add({ alerts, alertsTime }: Report, now: number): void {
    if (alertsTime === null && alerts.length === 0) return;
    const copies = alerts.map((alert) => ({ ...alert }));
    this.offer(copies, Math.min(toTime(alertsTime ?? now), now), now);
  }

  /** Whether the list is recent enough to tell that there are no other alerts. */
  isFresh(time: number): boolean {
    return this.at(time, this.maxAge) !== null;
  }

  /** Those that are not over. One with no end lasts only while its source repeats it. */
  standingAt(time: number): Alert[] {
    const alerts = this.at(time, Math.max(this.maxAge, LONGEST_UNCONFIRMED)) ?? [];
    return alerts.filter((alert) => (alert.to === null ? this.isFresh(time) : endOf(alert) > time));
  }
}
