import { DAY, toIso } from '../../model/time';

/** What was held before a message moved the time far ahead. */
export interface Checkpoint<State> {
  /** Null if that message was the first. */
  readonly time: number | null;
  readonly state: State;
  /** How many messages have moved the time on since, including that one. */
  readonly steps: number;
  /** The last message carried on from here, but may have been only a late one. */
  readonly isCalledFor?: boolean;
}

/** So many messages in a row may be mistyped. After more, the jump was a gap in the records. */
const MOST_MISTYPED = 5;

/** No record is dated in the future, so any number of such messages may be taken back. */
const isFuture = (time: number, wallTime: number): boolean => time > wallTime + DAY;

/**
 * The way back from the last jumps of a replay's time. A message far ahead of the one before counts all the same,
 * since records do have gaps, and the next ones show whether it was mistyped.
 */
export class Checkpoints<State> {
  /** Oldest first. */
  all: Checkpoint<State>[] = [];
  private readonly far: number;

  constructor(private readonly windowLength: number) {
    this.far = Math.max(windowLength, DAY);
  }

  /** To be called before a message moves the time on. */
  step(from: number | null, to: number, wallTime: number, save: () => State): void {
    const isSurelyWrong = from !== null && isFuture(from, wallTime);
    // The first message has no earlier one to bear it out, so a mistyped third could pass for the true time.
    this.all = this.all
      .filter(({ time, steps }) => isSurelyWrong || steps < (time === null ? 1 : MOST_MISTYPED))
      .map(({ time, state, steps }) => ({ time, state, steps: steps + 1 }));
    if (this.all.length < MOST_MISTYPED && (from === null || to - from > this.far))
      this.all.push({ time: from, state: save(), steps: 1 });
  }

  /** Takes out the checkpoint from which the next message carries on, if it does not carry on from `newest`. */
  takeFor(next: number, newest: number, wallTime: number): Checkpoint<State> | undefined {
    const index = this.all.findLastIndex(({ time }) => this.carriesOn(time, newest, next));
    const checkpoint = this.all[index];
    if (checkpoint === undefined) return undefined;
    if (checkpoint.steps === 1 || checkpoint.isCalledFor || isFuture(newest, wallTime))
      return this.all.splice(index)[0];
    // One message does not outweigh several, but a second one shows that the replay goes on from there.
    this.all[index] = { ...checkpoint, isCalledFor: true };
    return undefined;
  }

  private carriesOn(before: number | null, newest: number, next: number): boolean {
    const back = newest - next;
    if (before === null) return back > this.far;
    // A date that is wrong by one day is a little less than a day ahead of the next message.
    const isFarBack = back > Math.max(this.windowLength, DAY / 2);
    return isFarBack && next - before < back && before - next <= this.far;
  }
}

export const LATE_WARNING = 'A message is older than the window. Send msg.reset before a new replay.';

export function jumpWarning(time: number): string {
  return `A message lies far ahead of the others. Check its time. It is dated ${toIso(time)}, and was left out.`;
}
