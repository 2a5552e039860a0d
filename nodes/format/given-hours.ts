import { HOUR, toTime } from '../../src/model/time';
import { isPastHour, type PastHour, pastHourOf, STRIP_HOURS } from '../../src/targets/card/past-hour';
import type { NodeParts } from '../shared/register';
import type { Format } from '../shared/storage/format';
import { openStore, type Store } from '../shared/storage/store';

interface Saved {
  readonly hours: readonly PastHour[];
}

const FORMAT: Format<Saved> = {
  extension: 'hours.json',
  version: 1,
  read: ({ hours }) => (Array.isArray(hours) && hours.every(isPastHour) ? { hours } : null),
};

/** There is room for the current hour too, which a flush sends early. */
const MOST_HOURS = STRIP_HOURS + 1;

const hourOf = ({ time }: PastHour): number => Math.ceil(toTime(time) / HOUR);

/** The hours that came with `msg.history`. They go before those that the card sums up by itself. */
export class GivenHours {
  hours: readonly PastHour[] = [];
  /** Settles once the saved hours are back. */
  readonly ready: Promise<void>;
  private readonly store: Store<Saved>;

  constructor(parts: NodeParts<unknown>) {
    this.store = openStore(parts, {
      format: FORMAT,
      save: () => (this.hours.length > 0 ? { hours: this.hours } : null),
      restore: ({ hours }) => void (this.hours = hours),
    });
    this.ready = this.store.ready;
  }

  add(summary: PastHour): void {
    const hour = pastHourOf(summary);
    const others = this.hours.filter((other) => hourOf(other) !== hourOf(hour));
    // The present hour may come again with each message. One write an hour is enough for an SD card.
    if (others.length === this.hours.length) this.store.changed('urgent');
    this.hours = [...others, hour].slice(-MOST_HOURS);
  }
}
