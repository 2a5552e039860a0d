import { MEASUREMENTS } from '../../model/measurements';
import { MINUTE } from '../../model/time';

/** A sensor's clock may be a little ahead. */
const CLOCK_SLACK = 2 * MINUTE;

/** A sensor goes on sending the last strike's distance long after the storm. */
export function isRecentStrike(struck: number | null, time: number): boolean {
  if (struck === null) return false;
  return (
    struck <= time + CLOCK_SLACK && time - struck <= MEASUREMENTS.lightningDistance.maxAgeMinutes * MINUTE
  );
}
