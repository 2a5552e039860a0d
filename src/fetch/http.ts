import { clamp } from '../model/numbers';
import { DAY, SECOND } from '../model/time';

export interface HttpRequest {
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
}

export interface HttpReply {
  readonly status: number;
  /** The names are in lower case. */
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly body: string;
}

/** The service answered, but with something that cannot be taken, such as too much. */
export class BadReply extends Error {}

/** A header that asks for a longer wait than this is taken for a mistake. */
const LONGEST_WAIT = DAY;

const bounded = (wait: number): number => clamp(wait || 0, 0, LONGEST_WAIT);

function headerOf({ headers }: HttpReply, name: string): string | undefined {
  return [headers[name]].flat()[0];
}

/** It is measured from the reply's own date, so that a wrong clock on this machine does not matter. */
function timeUntil(date: string | undefined, reply: HttpReply, now: number): number {
  return Date.parse(date ?? '') - (Date.parse(headerOf(reply, 'date') ?? '') || now);
}

/** For how many milliseconds the reply may not be asked for again. */
export function lifetimeOf(reply: HttpReply, now: number): number {
  const maxAge = Number(/\bmax-age="?(\d+)/i.exec(headerOf(reply, 'cache-control') ?? '')?.[1]);
  const byMaxAge = (maxAge - (Number(headerOf(reply, 'age')) || 0)) * SECOND;
  return Math.max(bounded(byMaxAge), bounded(timeUntil(headerOf(reply, 'expires'), reply, now)));
}

/** In milliseconds, and 0 if the reply asks for no wait. */
export function retryAfterOf(reply: HttpReply, now: number): number {
  const wait = headerOf(reply, 'retry-after') ?? '';
  return bounded(/^\d+$/.test(wait) ? Number(wait) * SECOND : timeUntil(wait, reply, now));
}

/** The headers with which to ask whether this reply has changed. */
export function validatorsOf(reply: HttpReply): Record<string, string> {
  const [modified, tag] = [headerOf(reply, 'last-modified'), headerOf(reply, 'etag')];
  return { ...(modified && { 'If-Modified-Since': modified }), ...(tag && { 'If-None-Match': tag }) };
}

/**
 * Resolves a path or a link against `base`, which stands in for the service's public origin if the user runs a
 * copy. Gives null for a link that leads anywhere else.
 */
export function urlWithin(address: string, base: string, publicOrigin: string): string | null {
  const path = address.startsWith(`${publicOrigin}/`) ? address.slice(publicOrigin.length) : address;
  const url = path.startsWith('/') ? base + path : path;
  return url.startsWith(`${base}/`) ? url : null;
}
