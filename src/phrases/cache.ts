/** More than the phrases of any service. */
const CAPACITY = 512;

/** Misses after which the cache starts afresh. Evicting at every miss would cost more than the reading. */
const LIFETIME = CAPACITY * 16;

/** `read`, with a bounded memory of its answers. */
export function remembering<T extends object | null>(read: (text: string) => T): (text: string) => T {
  const answers = new Map<string, T>();
  let misses = 0;
  return (text) => {
    const known = answers.get(text);
    if (known !== undefined) return known;
    if (++misses === LIFETIME) {
      answers.clear();
      misses = 0;
    }
    const answer = read(text);
    if (answers.size < CAPACITY) answers.set(text, answer);
    return answer;
  };
}
