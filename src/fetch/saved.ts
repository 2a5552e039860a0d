import { type Fields, isFields } from '../providers/tools/values';
import { type Failure, isFailureKind } from './failures';

/** What is known of one endpoint. Times are milliseconds since 1970. */
export interface CacheEntry {
  /** The entry counts only while the endpoint has this address, so a new place starts afresh. */
  readonly url: string;
  readonly askedAt: number;
  /** It may not be asked again before this. */
  readonly waitUntil: number;
  /** The last good reply, which outlasts failures. */
  readonly reply: Reply | null;
  /** Null if the last request succeeded. `count` is the number of such failures in a row. */
  readonly failure: (Failure & { readonly count: number }) | null;
}

export interface Reply {
  readonly data: unknown;
  /** When the service last sent or confirmed it. */
  readonly at: number;
  /** The headers with which to ask whether it has changed. */
  readonly validators: Readonly<Record<string, string>>;
}

/** What is kept of one service between runs. */
export interface SavedClient {
  /** By the name of the endpoint. */
  entries: Record<string, CacheEntry>;
  /** No endpoint may be asked in this time. */
  pause: { readonly from: number; readonly until: number; readonly failure: Failure } | null;
}

const areTimes = (...times: unknown[]): boolean => times.every(Number.isFinite);
const isNullOr = (value: unknown, test: (fields: Fields) => boolean): boolean =>
  value === null || (isFields(value) && test(value));

function isFailure(failure: unknown): boolean {
  return isFields(failure) && isFailureKind(failure.kind) && typeof failure.cause === 'string';
}

function isEntry(entry: unknown): boolean {
  return (
    isFields(entry) &&
    typeof entry.url === 'string' &&
    areTimes(entry.askedAt, entry.waitUntil) &&
    isNullOr(entry.reply, ({ at, validators }) => areTimes(at) && isFields(validators)) &&
    isNullOr(entry.failure, (failure) => isFailure(failure) && Number.isInteger(failure.count))
  );
}

export function isSavedClient(saved: unknown): saved is SavedClient {
  return (
    isFields(saved) &&
    isFields(saved.entries) &&
    Object.values(saved.entries).every(isEntry) &&
    isNullOr(saved.pause, ({ from, until, failure }) => areTimes(from, until) && isFailure(failure))
  );
}
