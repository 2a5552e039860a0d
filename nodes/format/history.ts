import { HOUR, toTime } from '../../src/model/time';
import { type PastHour, STRIP_HOURS } from '../../src/targets/card';
import { onClose } from '../shared/lifecycle';
import type { NodeParts } from '../shared/register';
import { StateFile, statePath, Trouble } from '../shared/state-file';

const VERSION = 1;
/** The hour under way may be there too, if it was flushed. */
const MOST_HOURS = STRIP_HOURS + 1;

const hourOf = ({ time }: PastHour): number => Math.ceil(toTime(time) / HOUR);

/** The hours behind a card's strip. They outlast a restart, at the cost of one small write an hour. */
export class History {
  hours: readonly PastHour[] = [];
  /** Settles once the saved hours are back. */
  readonly ready: Promise<void>;
  private readonly file: StateFile | null;
  private writing: Promise<unknown>;
  private isSaved = true;

  constructor({ RED, node }: NodeParts<unknown>) {
    const path = statePath(RED, node, 'hours.json');
    this.file = path === null ? null : new StateFile(path, new Trouble((sentence) => node.warn(sentence)));
    this.ready = this.writing = this.restore();
    onClose(RED, node, async (isDeleted) => {
      await this.ready;
      if (!this.isSaved) this.save();
      await this.writing;
      if (isDeleted) await this.file?.remove();
    });
  }

  add({ time, condition, isDay, temperature }: PastHour): void {
    const hour = { time, condition: condition && { ...condition }, isDay, temperature };
    const others = this.hours.filter((other) => hourOf(other) !== hourOf(hour));
    const isNewHour = others.length === this.hours.length;
    this.hours = [...others, hour].slice(-MOST_HOURS);
    this.isSaved = false;
    if (isNewHour) this.save();
  }

  private async restore(): Promise<void> {
    this.hours = (await this.file?.read(decode)) ?? [];
  }

  /** Hours that come in a burst, as in a replay, share one write. */
  private save(): void {
    this.writing = this.writing.then(async () => {
      if (this.isSaved) return;
      this.isSaved = true;
      await this.file?.replace(JSON.stringify({ version: VERSION, hours: this.hours }));
    });
  }
}

function decode(text: string): PastHour[] {
  const { version, hours } = Object(JSON.parse(text)) as { version?: unknown; hours?: unknown };
  if (typeof version === 'number' && version > VERSION) throw new Error('it is from a newer release');
  if (version !== VERSION || !Array.isArray(hours) || !hours.every(isPastHour))
    throw new Error('it is damaged');
  return hours;
}

function isPastHour(value: unknown): value is PastHour {
  const { time, condition, temperature } = Object(value) as Record<string, unknown>;
  const hasTime = typeof time === 'string' && !Number.isNaN(toTime(time));
  return (
    hasTime && typeof condition === 'object' && (temperature === null || typeof temperature === 'number')
  );
}
