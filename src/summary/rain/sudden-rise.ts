import { HOUR } from '../../model/time';
import { mostRainIn, steadyRainIn } from './limits';
import { gainOf, type Reading } from './reading';

/** A rise of a counter that is more likely a fault than rain. It counts nowhere until later readings bear it out. */
export interface SuddenRise {
  from: Reading;
  to: Reading;
  /** The counter had shown nothing but 0, as many do until they have heard from their gauge. */
  isFromBlank: boolean;
}

/** A `glitch` never happened, and a `newLevel` is where the counter goes on from, though no rain fell. */
export type Verdict = 'rain' | 'glitch' | 'newLevel';

const LONGEST_WAIT = 3 * HOUR;

/** What a later reading shows the rise to have been. It is null while that is still open. */
export function verdictOn({ from, to, isFromBlank }: SuddenRise, reading: Reading): Verdict | null {
  const [gain, waited] = [gainOf(to, reading), reading.time - to.time];
  if (gain === 0 && waited < LONGEST_WAIT) return null;
  const isPossible = gain >= 0 && gain <= mostRainIn(waited);
  if (!isFromBlank) return isPossible ? 'rain' : 'glitch';
  if (reading.value === 0) return 'glitch';
  // A lifetime total that comes after a blank is told from a cloudburst only by whether it goes on pouring.
  const isPouring = isPossible && gain > steadyRainIn(waited);
  const isCloudburst = isPouring && gainOf(from, to) <= mostRainIn(to.time - from.time);
  return isCloudburst ? 'rain' : 'newLevel';
}
