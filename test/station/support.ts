import { createStation } from '../../src';

export const NOON = Date.parse('2026-06-21T12:00:00Z');
export const SITE = { latitude: 50, longitude: 0 };

/** A station whose times are minutes from noon on midsummer's day. */
export function station(options = {}) {
  const made = createStation(options);
  const unwrap = (result) => {
    if (!result.ok) throw result.err;
    return result.val;
  };
  return {
    take: (minutes, payload, topic?) => unwrap(made.take({ payload, topic }, NOON + minutes * 60_000)),
    at: (minutes) => unwrap(made.report(NOON + minutes * 60_000)),
  };
}
