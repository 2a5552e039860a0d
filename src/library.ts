import { CODES as ALL_CODES, type KnownCode } from './model/codes';
import type { Report, Summary } from './model/report';
import { attempt, type Result } from './model/result';
import { checkedNow, type Instant, toTime } from './model/time';
import { createParser } from './parse';
import type { ParseOptions } from './parse/options';
import type { StationOptions } from './station/options';
import { Station } from './station/station';
import { type SummarizeOptions, summarizeReports } from './summary/summarize';

/** The 23 codes, worst first. A copy, so that sorting it in place does no harm. */
export const CODES: readonly KnownCode[] = [...ALL_CODES];

/** Reads any weather message into a Report. Never throws. */
export function parse(input: unknown, options?: ParseOptions): Result<Report> {
  return attempt(() => {
    const now = timeOrPresent(options?.now);
    return createParser(options ?? {})(input, now);
  });
}

/** The core's one look at the clock, for callers who give no time. */
function timeOrPresent(now: Instant | undefined): number {
  return checkedNow(now ?? Date.now());
}

export interface WeatherStation {
  /** Takes a reading, or a whole message with a topic, and gives the Report of all the sensors. */
  take(input: unknown, now?: Instant): Result<Report>;
  /** The Report at that time, with no new reading. */
  report(now?: Instant): Result<Report>;
}

/** Makes one source of a home's sensors. Never throws: an invalid option is the error of each call. */
export function createStation(options?: StationOptions): WeatherStation {
  const made = attempt(() => new Station(options ?? {}));
  const reportAfter = (
    now: Instant | undefined,
    work?: (station: Station, time: number) => void,
  ): Result<Report> =>
    made.ok
      ? attempt(() => {
          const time = timeOrPresent(now);
          work?.(made.val, time);
          return made.val.reportAt(time);
        })
      : made;
  return {
    take: (input, now) => reportAfter(now, (station, time) => station.take(input, time)),
    report: (now) => reportAfter(now),
  };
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
