import { CODES as ALL_CODES, type KnownCode } from './model/codes';
import type { Report, Summary } from './model/report';
import { attempt, type Result } from './model/result';
import { toTime } from './model/time';
import { createParser } from './parse';
import type { ParseOptions } from './parse/options';
import { type SummarizeOptions, summarizeReports } from './summary/summarize';

/** The 23 codes, worst first. A copy, so that sorting it in place does no harm. */
export const CODES: readonly KnownCode[] = [...ALL_CODES];

/** Reads any weather message into a Report. Never throws. */
export function parse(input: unknown, options?: ParseOptions): Result<Report> {
  return attempt(() => {
    // The core's one look at the clock, for callers who give no time.
    const now = toTime(options?.now ?? Date.now());
    if (Number.isNaN(now)) throw new Error('The now option is not a time. Give a Date or ISO 8601 text.');
    return createParser(options ?? {})(input, now);
  });
}

/** Sums up the Reports over a window of time. Never throws. */
export function summarize(reports: readonly Report[], options?: SummarizeOptions): Result<Summary> {
  return attempt(() => {
    if (!Array.isArray(reports))
      throw new Error('The reports must be a list. Give the results of parse in an array.');
    const check = createParser({});
    const checked = reports.map((report: Partial<Report> | null, index) => {
      if (report?.flags && report.time) return check(report, toTime(report.time));
      throw new Error(`Item ${index} is not a Report. Give the "val" of each result of parse.`);
    });
    return summarizeReports(checked, options ?? {});
  });
}
