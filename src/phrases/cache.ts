/** More than the phrases of any service, and under two megabytes when full. */
const CAPACITY = 2048;
const LONGEST_KEY = 200;

/** While texts do not repeat, looking them up is wasted, so only a few are tried until one is found again. */
const MOST_MISSES = 256;
const TRY_EVERY = 101;

/** Caches the answers of `read`. Unlike `memoize`, it steps aside during a flood of texts that never repeat. */
export function withCache<T extends object | null>(read: (text: string) => T): (text: string) => T {
  const answers = new Map<string, T>();
  let missesInARow = 0;
  return (text) => {
    if (text.length > LONGEST_KEY) return read(text);
    if (++missesInARow > MOST_MISSES && missesInARow % TRY_EVERY !== 0) return read(text);
    const known = answers.get(text);
    if (known !== undefined) {
      missesInARow = 0;
      return known;
    }
    if (answers.size === CAPACITY) answers.clear();
    const answer = read(text);
    answers.set(text, answer);
    return answer;
  };
}
