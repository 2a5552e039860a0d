const MOST_BYTES = 5_000_000;
const MOST_DEPTH = 32;
/** Far beyond any weather, but reached by junk under 5 MB, which would hold up the flows for seconds. */
const MOST_OBJECTS = 200_000;
const MOST_FIELDS = 10_000;
/** JSON up to this length is parsed quickly, whatever it holds. */
const SHORT_JSON = 500_000;

export function checkSize(bytes: number): void {
  if (bytes > MOST_BYTES)
    throw new Error('The message is larger than 5 MB. Ask the source for fewer days or fields.');
}

function checkStructure(depth: number, objects: number): void {
  if (depth > MOST_DEPTH)
    throw new Error(`The message is nested over ${MOST_DEPTH} levels deep. Pass only the weather data.`);
  if (objects > MOST_OBJECTS)
    throw new Error('The message has too many objects. Pass only the weather data.');
}

function checkFields(count: number): void {
  if (count > MOST_FIELDS) throw new Error('The message has too many fields. Pass only the weather data.');
}

/** Holds long JSON to the limits of `checkData` before it is parsed. */
export function checkJson(text: string): void {
  if (text.length <= SHORT_JSON) return;
  const outerFields: number[] = [];
  let fields = 0;
  let objects = 0;
  let isInText = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '\\') at++;
    else if (character === '"') isInText = !isInText;
    else if (isInText) continue;
    else if (character === ':') checkFields(++fields);
    else if (character === '}' || character === ']') fields = outerFields.pop() ?? 0;
    else if (character === '{' || character === '[') {
      checkStructure(outerFields.push(fields), ++objects);
      fields = 0;
    }
  }
}

/** Refuses data that is too large, too deep or cyclic. Its size is reckoned as the least that its JSON takes. */
export function checkData(data: unknown): void {
  const ancestors: object[] = [];
  let bytes = 0;
  let objects = 0;

  function visit(value: unknown): void {
    checkSize((bytes += typeof value === 'string' ? value.length + 2 : 1));
    if (typeof value === 'object' && value !== null) visitObject(value);
  }

  function visitObject(value: object): void {
    // A cycle shows as endless depth, so it is looked for only there.
    if (ancestors.length === MOST_DEPTH && new Set([...ancestors, value]).size <= MOST_DEPTH)
      throw new Error('The message contains itself (it is cyclic). Pass only the weather data.');
    checkStructure(ancestors.push(value), ++objects);
    if (ArrayBuffer.isView(value)) checkSize((bytes += value.byteLength));
    else if (Array.isArray(value)) for (let index = 0; index < value.length; index++) visit(value[index]);
    else visitFields(value as Record<string, unknown>);
    ancestors.pop();
  }

  function visitFields(fields: Record<string, unknown>): void {
    let count = 0;
    for (const key in fields) {
      checkFields(++count);
      bytes += key.length;
      visit(fields[key]);
    }
  }

  visit(data);
}
