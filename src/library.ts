import type { Report } from './model/report';
import { attempt, type Result } from './model/result';
import { toTime } from './model/time';
import { createParser } from './parser';
import type { ParseOptions } from './providers/options';

/** Reads any weather message into a Report. Never throws. */
export function parse(input: unknown, options?: ParseOptions): Result<Report> {
  return attempt(() => {
    // The core's one look at the clock, for callers who give no time.
    const now = toTime(options?.now ?? Date.now());
    if (Number.isNaN(now)) throw new Error('The now option is not a time. Give a Date or ISO 8601 text.');
    return createParser(options ?? {})(input, now);
  });
}
