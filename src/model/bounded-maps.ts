/** These keep a map from growing without end while Node-RED runs for months. */

/** A longer text would cost more memory than its result is worth. */
const LONGEST_KEY = 200;

/** Caches the results of a pure function. A full cache is emptied, which costs less than tracking what is in use. */
export function memoize<Key extends string | number, Result>(
  work: (key: Key) => Result,
  capacity = 2000,
): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      result = work(key);
      if (results.size >= capacity) results.clear();
      if (typeof key === 'number' || key.length <= LONGEST_KEY) results.set(key, result);
    }
    return result;
  };
}

/** Removes the entries that were added first, until no more than `capacity` are left. */
export function evictOldest<Key>(entries: Map<Key, unknown> | Set<Key>, capacity: number): void {
  while (entries.size > capacity) entries.delete(entries.keys().next().value!);
}
