import { DAY, toIso } from '../../model/time';

/** What was held before the newest message moved the time far ahead. */
export interface Checkpoint<State> {
  /** Null if that message was the first. */
  readonly time: number | null;
  readonly state: State;
}

/**
 * Whether a message's time is so far from the one before that it may be mistyped. It counts all the same, since
 * records do have gaps, and the next message shows which it was.
 */
export function isJump(from: number | null, to: number, windowLength: number): boolean {
  return from === null || to - from > Math.max(windowLength, DAY);
}

/** Whether the next message carries on from before the jump, and not from after it. */
export function undoesJump(
  before: number | null,
  after: number,
  next: number,
  windowLength: number,
): boolean {
  // A date that is wrong by one day is a little less than a day ahead of the next message.
  const isFarBack = after - next > Math.max(windowLength, before === null ? DAY : DAY / 2);
  return isFarBack && (before === null || next - before < after - next);
}

export const LATE_WARNING = 'A message is older than the window. Send msg.reset before a new replay.';

export function jumpWarning(time: number): string {
  return `A message lies far ahead of the others. Check its time. It is dated ${toIso(time)}, and was left out.`;
}
