import { DAY } from '../../../model/time';

interface RawReport {
  readonly station: string;
  /** Null for a day or a clock time that does not exist. */
  readonly time: number | null;
  /** What follows the time, in capitals, with single spaces. */
  readonly body: string;
  readonly isForecast: boolean;
}

const HEAD = /\b(TAF\s{1,9}(?:AMD\s|COR\s)?)?([A-Z][A-Z\d]{3})\s{1,9}(?:COR\s)?(\d\d)(\d\d)(\d\d)Z\b/gi;
/** A TAF goes on with the period that it is valid for. */
const VALIDITY = /^\d{4}\/\d{4}/;
const LONGEST_REPORT = 2000;
/** Some ten for every airport that reports. */
const MOST_REPORTS = 50_000;

/** The reports in a text. A bulletin has a heading, wraps its lines, and ends each report with "=". */
export function reportsIn(text: string, now: number): RawReport[] {
  const heads: RegExpExecArray[] = [];
  for (const head of text.matchAll(HEAD)) {
    if (heads.push(head) > MOST_REPORTS)
      throw new Error("The text has too many METARs. Ask the source for your airport's only.");
  }
  return heads.map(({ 0: head, 1: taf, 2: station = '', 3: day, 4: hour, 5: minute, index }, place) => {
    const start = index + head.length;
    const end = Math.min(heads[place + 1]?.index ?? Infinity, start + LONGEST_REPORT);
    const [rest = ''] = text.slice(start, end).split('=');
    const body = rest.trim().replaceAll(/\s+/g, ' ').toUpperCase();
    return {
      station: station.toUpperCase(),
      time: latestTime(Number(day), Number(hour), Number(minute), now),
      body,
      isForecast: taf !== undefined || VALIDITY.test(body),
    };
  });
}

/** A report names no month. It is the latest that fits, with a day's grace for clocks that are behind. */
function latestTime(day: number, hour: number, minute: number, now: number): number | null {
  if (hour > 23 || minute > 59) return null;
  const limit = new Date(now + DAY);
  for (const monthsBack of [0, 1, 2]) {
    const time = new Date(
      Date.UTC(limit.getUTCFullYear(), limit.getUTCMonth() - monthsBack, day, hour, minute),
    );
    if (time.getUTCDate() === day && time <= limit) return time.getTime();
  }
  return null;
}
