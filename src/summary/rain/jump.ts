import { DAY, MINUTE } from '../../model/time';
import { downpourIn, LARGEST_TIP, steadyRainIn } from './limits';
import { gainOf, type Reading } from './reading';

/** A fall or a sudden rise of a counter. It was a glitch if the counter comes back, and otherwise a reset or rain. */
export interface Jump {
  /** The last reading before the jump. */
  from: Reading;
  /** The first reading after it. Its value is rain since a reset that has not been counted yet, or else 0. */
  uncounted: Reading;
  /** The counter has risen normally since the jump, which a wrong value seldom does. */
  isCounting: boolean;
  /** The size of a rise that was counted as a cloudburst. */
  counted?: number;
}

/** A station that is starting up may repeat a wrong reading for this long. */
const START_UP = 30 * MINUTE;
const LONGEST_GLITCH = 2 * DAY;

/** The jump that a fall or an impossible rise makes. One wrong value after another belongs to the earlier jump. */
export function jumpTo(reading: Reading, last: Reading, earlier: Jump | null): Jump {
  // A small step back is a correction. A large one is a reset, after which the counter began at zero.
  const isReset = reading.value < last.value / 2 && reading.value <= downpourIn(reading.time - last.time);
  const isStillAway = earlier && !earlier.isCounting && reading.time - earlier.from.time <= LONGEST_GLITCH;
  const uncounted = { time: reading.time, value: isReset ? reading.value : 0 };
  return { from: isStillAway ? earlier.from : last, uncounted, isCounting: false };
}

export function cloudburstJump(from: Reading, to: Reading): Jump {
  return { from, uncounted: { time: to.time, value: 0 }, isCounting: true, counted: gainOf(from, to) };
}

/**
 * Whether the reading carries on from before the jump. `isComingBack` says whether this kind of counter can be
 * taken to have come back, where it stood still after a fall and is now as high as before.
 */
export function isBack(jump: Jump, last: Reading, reading: Reading, isComingBack: boolean): boolean {
  const { from, isCounting, counted } = jump;
  const [gain, gap] = [gainOf(last, reading), reading.time - last.time];
  const [gainSinceJump, timeAway] = [gainOf(from, reading), reading.time - from.time];
  if (gainSinceJump < 0 || gainSinceJump > downpourIn(timeAway)) return false;
  if (counted !== undefined) {
    // A wrong digit leaves the counter counting, and then goes as it came. The rest is the rain of those two steps.
    const rest = counted + gain;
    const isAsLarge = gain < 0 && rest >= 0 && rest <= 2 * steadyRainIn(gap);
    return isAsLarge && from.value > 0 && timeAway <= LONGEST_GLITCH;
  }
  const jumpedUp = last.value > from.value;
  if (jumpedUp) return gain < 0 && (!isCounting || last.value > from.value + downpourIn(timeAway));
  const wasStartingUp = last.value === 0 && timeAway <= START_UP;
  if (!isCounting && (timeAway <= LONGEST_GLITCH || gainSinceJump === 0))
    return wasStartingUp || isComingBack;
  // A counter that was reset passes its old value too, so only a leap right back to that value is a return.
  const isLeap = gain > (wasStartingUp && gainSinceJump === 0 ? LARGEST_TIP : downpourIn(gap));
  return isLeap && gainSinceJump <= last.value + steadyRainIn(gap);
}
