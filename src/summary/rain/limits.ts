import { HOUR } from '../../model/time';

/** In mm. Few buckets hold more. */
export const LARGEST_TIP = 1;

/** A limit of so many mm at once, plus so many in an hour. Beyond an hour it grows more slowly, as real rain does. */
const limit =
  (atOnce: number, inAnHour: number) =>
  (duration: number): number => {
    const hours = Math.max(duration, 0) / HOUR;
    return atOnce + inAnHour * Math.min(hours, Math.sqrt(hours));
  };

/** The most, in mm, that steady rain brings in a time. */
export const steadyRainIn = limit(LARGEST_TIP, 12);
/** The same for a downpour. More may be true, but is more often a fault. */
export const downpourIn = limit(2, 60);
/** More than this is a fault or another sensor. */
export const mostRainIn = limit(20, 300);
