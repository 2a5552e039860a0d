/** The index of the last of the ascending `times` that is not after `time`; -1 if all are. */
export function lastUpTo(times: readonly number[], time: number): number {
  let high = times.length - 1;
  // Nearly every search is for the newest or the oldest.
  if (high < 0 || times[high]! <= time) return high;
  if (high === 0 || times[1]! > time) return times[0]! <= time ? 0 : -1;
  let low = 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (times[middle]! <= time) low = middle;
    else high = middle;
  }
  return low;
}
