import { HOUR, toTime } from '../../src/model/time';
import { type PastHour, STRIP_HOURS } from '../../src/targets/card';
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

/** The hours behind a card's strip. They outlast a restart, at the cost of one small write an hour. */
export class History {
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

  add({ time, condition, isDay, temperature }: PastHour): void {
    const hour = { time, condition: condition && { ...condition }, isDay, temperature };
    const others = this.hours.filter((other) => hourOf(other) !== hourOf(hour));
    const isNewHour = others.length === this.hours.length;
    this.hours = [...others, hour].slice(-MOST_HOURS);
    if (isNewHour) this.store.changed('urgent');
  }
}

function isPastHour(value: unknown): value is PastHour {
  const { time, condition, temperature } = Object(value) as Record<string, unknown>;
  const hasTime = typeof time === 'string' && !Number.isNaN(toTime(time));
  return (
    hasTime && typeof condition === 'object' && (temperature === null || typeof temperature === 'number')
  );
}
