const MOST_BYTES = 5_000_000;
const MOST_DEPTH = 32;

export function checkSize(bytes: number): void {
  if (bytes > MOST_BYTES)
    throw new Error('The message is larger than 5 MB. Ask the source for fewer days or fields.');
}

/** Refuses data that is too large, too deep or cyclic. Its size is reckoned as the least that its JSON takes. */
export function checkData(data: unknown): void {
  const ancestors: object[] = [];
  let bytes = 0;

  function visit(value: unknown): void {
    checkSize((bytes += typeof value === 'string' ? value.length + 2 : 1));
    if (typeof value !== 'object' || value === null) return;
    if (ancestors.includes(value))
      throw new Error('The message contains itself (it is cyclic). Pass only the weather data.');
    if (ancestors.push(value) > MOST_DEPTH)
      throw new Error(`The message is nested over ${MOST_DEPTH} levels deep. Pass only the weather data.`);
    if (ArrayBuffer.isView(value)) checkSize((bytes += value.byteLength));
    else if (Array.isArray(value)) for (const item of value) visit(item);
    else {
      for (const key in value) {
        bytes += key.length;
        visit((value as Record<string, unknown>)[key]);
      }
    }
    ancestors.pop();
  }

  visit(data);
}
