/** Safe access to data of unknown shape. */

export type Fields = Readonly<Record<string, unknown>>;

const NO_FIELDS: Fields = Object.freeze({});

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The object at that path, or an empty one. */
export function fieldsAt(value: unknown, ...path: (string | number)[]): Fields {
  const found = valueAtPath(value, path);
  return isFields(found) ? found : NO_FIELDS;
}

/** The objects in the list at that path, or none. */
export function rowsAt(value: unknown, ...path: (string | number)[]): Fields[] {
  return listAt(value, ...path).filter(isFields);
}

/** The list at that path, or none. */
export function listAt(value: unknown, ...path: (string | number)[]): readonly unknown[] {
  const found = valueAtPath(value, path);
  return Array.isArray(found) ? found : [];
}

export function valueAt(value: unknown, ...path: (string | number)[]): unknown {
  return valueAtPath(value, path);
}

export function valueAtPath(value: unknown, path: readonly (string | number)[]): unknown {
  let found = value;
  for (const key of path) {
    if (typeof found !== 'object' || found === null) return undefined;
    found = (found as Fields)[key];
  }
  return found;
}

/** Trimmed text; null for an empty one and for anything but text or a number. */
export function textOf(value: unknown): string | null {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' ? value.trim() || null : null;
}

const MISSING =
  /^(?:|-+|-999(?:\.[09]+)?|-9999(?:\.0+)?|n\/?a|nan|null|none|nil|undefined|unknown|unavailable)$/i;

/** Whether this is one of the ways in which senders say that they have no value. */
export function isMissing(value: unknown): boolean {
  if (value === null || value === undefined) return true;
  return (typeof value === 'string' || typeof value === 'number') && MISSING.test(String(value).trim());
}

const TRUTHS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

/** From true and false or 1 and 0, also as text. */
export function booleanOf(value: unknown): boolean | null {
  if (value === undefined || value === null) return null;
  return typeof value === 'boolean' ? value : (TRUTHS.get(textOf(value)?.toLowerCase() ?? '') ?? null);
}

const SWITCH_WORDS = new Map([
  ['on', true],
  ['yes', true],
  ['off', false],
  ['no', false],
]);

/** The same, and from on and off or yes and no. */
export function switchOf(value: unknown): boolean | null {
  return booleanOf(value) ?? SWITCH_WORDS.get(textOf(value)?.toLowerCase() ?? '') ?? null;
}
