import { truncate } from '../../model/text';
import { fieldsAt, textOf, valueAt } from './values';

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
  const start = truncate(text, 2 * LONGEST_REASON);
  const redacted = SECRETS.reduce((rest, secret) => rest.replace(secret, HIDDEN), start);
  return truncate(redacted, LONGEST_REASON) || null;
}

/** Where web frameworks and API gateways put their words. */
const REASON_PATHS = [
  'error.message',
  'error.title',
  'error.detail',
  'errors.0.message',
  'errors.0.title',
  'errors.0.detail',
  'error',
  'httpMessage',
  'moreInformation',
  'message',
  'Message',
  'detail',
  'detail.0.msg',
  'description',
  'reason',
].map((path) => path.split('.'));
const FAILURE_KEYS = ['error', 'errors', 'code', 'status', 'statusCode', 'httpCode', 'fault'];
/** A reason, and a title or the id of the request. */
const MOST_BARE_FIELDS = 2;

/** The reason in an error reply that does not show whose it is. */
export function generalReasonIn(data: unknown): string | null {
  const fields = fieldsAt(data);
  const isFailure = FAILURE_KEYS.some((key) => fields[key]) || Object.keys(fields).length <= MOST_BARE_FIELDS;
  return isFailure ? reasonOf(...REASON_PATHS.map((path) => valueAt(fields, ...path))) : null;
}
