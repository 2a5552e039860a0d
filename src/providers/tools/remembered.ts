const MOST_TEXTS = 2000;
const LONGEST_TEXT = 200;

/** For work on the short texts that come again and again, such as a reply's codes and units. */
export function remembered<Result>(work: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      result = work(text);
      if (results.size >= MOST_TEXTS) results.clear();
      if (text.length <= LONGEST_TEXT) results.set(text, result);
    }
    return result;
  };
}
