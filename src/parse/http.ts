import { explain } from '../model/explain';
import { Ignored } from '../providers/tools/senders';
import { reasonOf } from '../providers/tools/failure';
import { decode } from './decode';
import { ServiceError } from './refusals';

const NOT_MODIFIED = 304;

/** Whether `msg.statusCode` tells of a failed request. With no reply at all, it is a code such as ETIMEDOUT. */
export function isFailedStatus(status: unknown): status is number | string {
  if (typeof status === 'number') return status >= 300 && status < 600;
  return typeof status === 'string' && /^E[A-Z_]{3,40}$/.test(status);
}

/**
 * A failed request's body is no phrase, whatever its words. What `read` knows is weather all the same:
 * the status is then left over from an earlier request, as in a flow that falls back on a second source.
 */
export function readFailedRequest<Found>(
  status: number | string,
  payload: unknown,
  read: (body: unknown) => Found | null,
): Found {
  let body: unknown;
  try {
    body = decode(payload);
    const found = read(body);
    if (found) return found;
  } catch (thrown) {
    if (thrown instanceof ServiceError) throw thrown;
  }
  if (status === NOT_MODIFIED) throw new Ignored('The service has nothing new (HTTP 304).');
  // With no reply, the payload is the address, key and all.
  const cause = typeof status === 'string' ? status : reasonOf(`HTTP ${status}`, body);
  throw new Error(
    explain(`The request failed (${cause}).`, 'Check its address and key.', 'Or try again later.'),
  );
}
