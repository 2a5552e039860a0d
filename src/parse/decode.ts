import { bytesOf, textOfBytes } from './bytes';
import { checkJson, checkSize } from '../providers/tools/limits';

/** Text can be quoted, and then stored or sent as JSON, more than once on its way. */
const MOST_WRAPPINGS = 4;

/** Most text is a phrase or a code, with nothing to take off. */
const BARE = /^[a-z\d][^=\0]*$/i;
/** What is left of a byte-order mark, or of UTF-16, after an earlier node took the bytes for something else. */
const DEBRIS = /^(?:ï»¿|ÿþ|þÿ|\uFFFD{2})/;
const QUOTED = /^["'`“”„‘’«»].*["'`“”‘’«»]$/s;
/** A list is told by what follows its bracket, since "[Rain]" is a phrase. */
const JSON_START = /^(?:\{|\[\s*(?:[[\]{"\d-]|$))/;
/** Python and microcontrollers write these into JSON when a sensor fails. */
const NOT_A_NUMBER = /([:,[] ?)-?(?:nan|inf|infinity)(?=\s*[,}\]])/gi;
const MARKUP = /^<[!?a-z]/i;
/** A form's body, or an address with a query. Some stations leave out the question mark. */
const FORM_START = /^(?:[^\s?=]*[?/])?&?(?=[\w.%-]+=[^\s=])/;
/** An address with one parameter at most is no form, as in an icon's `?size=small`. */
const WEB_ADDRESS = /^https?:[^&]*$/;
/** Fifty times a large station's upload. */
const LONGEST_FORM = 100_000;

/** Takes off bytes, space, quotes, JSON and forms. What is left is clean text, or data. */
export function decode(input: unknown): unknown {
  let value = input;
  for (let wrapping = 0; wrapping <= MOST_WRAPPINGS; wrapping++) {
    const bytes = typeof value === 'object' ? bytesOf(value) : null;
    if (bytes) value = textOfBytes(bytes);
    if (typeof value !== 'string') break;
    checkSize(value.length);
    if (BARE.test(value)) return value.trimEnd();
    const text = value.replace(DEBRIS, '').replaceAll('\0', '').trim();
    value = unwrap(text);
    if (value === text) break;
  }
  return value;
}

function unwrap(text: string): unknown {
  if (JSON_START.test(text)) return readJson(text);
  if (QUOTED.test(text)) return jsonIn(text) ?? text.slice(1, -1);
  if (MARKUP.test(text)) {
    throw new Error(
      'The message is an HTML or XML page. Check the address, and ask for JSON. Environment Canada needs an XML node first.',
    );
  }
  const start = text.length > LONGEST_FORM || WEB_ADDRESS.test(text) ? null : FORM_START.exec(text);
  return start ? Object.fromEntries(new URLSearchParams(text.slice(start[0].length))) : text;
}

function readJson(text: string): unknown {
  checkJson(text);
  const data = jsonIn(text) ?? jsonIn(text.replace(NOT_A_NUMBER, '$1null'));
  if (data !== undefined) return data;
  throw new Error('The JSON is cut off or damaged. Check that the source sends all of it.');
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The engine's own message quotes the text, which may hold a key.
    return undefined;
  }
}
