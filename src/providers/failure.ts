import { textOf } from './values';

const LONGEST_REASON = 240;
const HIDDEN = '…';

/** Services quote the request in their errors, and the request holds the key. */
const SECRETS = [
  /(?<=\S)\?\S+/g,
  /(?<=\b(?:\w*key|appid|\w*token|secret|password)\s?[=:]\s?)\S+/gi,
  /(?<=\b(?:\w*key|appid|\w*token)\s)(['"]).*?\1/gi,
  /(?<=\bbearer\s)\S+/gi,
  /(?=[\w-]*\d)[\w-]{16,}|[\w-]{24,}/g,
];

/** The parts of an error reply as one short text, less anything that could be a key. Null if all are empty. */
export function reasonOf(...parts: unknown[]): string | null {
  const text = [...new Set(parts.flatMap((part) => textOf(part) ?? []))].join(': ');
  // Cut with room to spare first, so that no key is cut down to something that looks harmless.
  const start = text.slice(0, 2 * LONGEST_REASON);
  return (
    SECRETS.reduce((rest, secret) => rest.replace(secret, HIDDEN), start).slice(0, LONGEST_REASON) || null
  );
}
