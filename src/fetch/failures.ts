import { parseJson } from '../model/result';
import { ellipsize } from '../model/text';
import { HOUR, MINUTE } from '../model/time';
import { generalReasonIn, reasonOf } from '../providers/tools/failure';
import type { HttpReply } from './http';

/** For each kind of failure: the first wait, which doubles up to the longest, and what the user can do. */
const KINDS = {
  unreachable: { first: MINUTE, longest: 30 * MINUTE, remedy: 'Check the network and any proxy.' },
  faulty: { first: MINUTE, longest: 30 * MINUTE, remedy: 'If it lasts, use another service.' },
  throttled: { first: 10 * MINUTE, longest: 2 * HOUR, remedy: 'If it recurs, raise the interval.' },
  forbidden: { first: 15 * MINUTE, longest: 6 * HOUR, remedy: "Check Contact and the service's terms." },
  rejected: { first: 15 * MINUTE, longest: 6 * HOUR, remedy: 'Check its address, or update this package.' },
  // An airport that is closed for the night looks like this too.
  absent: { first: 15 * MINUTE, longest: HOUR, remedy: 'Check it, or use another service.' },
} as const;

export type FailureKind = keyof typeof KINDS;

export interface Failure {
  readonly kind: FailureKind;
  /** A few words, such as "HTTP 503". */
  readonly cause: string;
}

const LONGEST_REASON = 40;
/** The share by which a wait is lengthened at most, so that installations do not retry in step. */
const JITTER = 0.25;

export const isFailureKind = (kind: unknown): kind is FailureKind => Object.hasOwn(KINDS, String(kind));

export const remedyOf = ({ kind }: Failure): string => KINDS[kind].remedy;

/** The wait after so many failures in a row. `chance` is a random number from 0 to 1. */
export function backOff({ kind }: Failure, count: number, chance: number): number {
  const { first, longest } = KINDS[kind];
  return Math.min(first * 2 ** (count - 1), longest) * (1 + JITTER * chance);
}

/** For a reply whose status brings no data. */
export function failureOf({ status, body }: HttpReply, absentStatus: number | undefined): Failure {
  const json = parseJson(body);
  // A web server's own 404 page means a wrong address, and not a place that is not covered.
  if (status === absentStatus && (json.ok || status !== 404))
    return { kind: 'absent', cause: `HTTP ${status}` };
  return { kind: kindOf(status), cause: reasonOf(`HTTP ${status}`, shortReasonIn(json.val))! };
}

/** The service's own words, cut so that the remedy after them stays in view. */
export function shortReasonIn(data: unknown): string | null {
  const reason = generalReasonIn(data);
  return reason && ellipsize(reason, LONGEST_REASON);
}

function kindOf(status: number): FailureKind {
  if (status === 429) return 'throttled';
  if (status === 401 || status === 403) return 'forbidden';
  return status >= 400 && status < 500 && status !== 408 ? 'rejected' : 'faulty';
}
