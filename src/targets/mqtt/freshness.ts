import { isDayAt } from '../../model/daylight';
import { everyFlag, FLAG_NAMES } from '../../model/flags';
import { MEASUREMENT_NAMES } from '../../model/measurements';
import { createReport, isSummary, type Report, type Summary } from '../../model/report';
import { toTime } from '../../model/time';

/** When it stops being current, unless its sender says otherwise. A time in the future earns nothing. */
export function expiryOf(report: Report, now: number, maxAge: number): number {
  if (!isSummary(report)) return Math.min(toTime(report.time), now) + maxAge;
  return report.expires ? toTime(report.expires) : now + maxAge;
}

/** What takes a stale Report's place: the same shape, with nothing known. */
export function withoutWeather(report: Report): Report {
  const { time, source, latitude, longitude, timeZone } = report;
  const blank = { ...createReport(time, source, null, everyFlag(null)), latitude, longitude, timeZone };
  if (!isSummary(report)) return blank;
  const summary: Summary = {
    ...report,
    ...blank,
    worst: 'unknown',
    shares: {},
    coverage: 0,
    agreement: null,
    sources: report.sources.map((state) => ({ ...state, code: 'unknown', fresh: false })),
    precipitationStart: null,
  };
  return summary;
}

/** What stays true of a Summary for as long as no change is sent. Its measurements and its forecast do not. */
export function codeAndFlagsOf(summary: Summary, now: number): Summary {
  const { time, source, condition, flags, latitude, longitude, timeZone } = summary;
  const bare = createReport(time, source, condition, flags);
  return { ...summary, ...bare, latitude, longitude, timeZone, isDay: isDayAt(now, summary) };
}

/** Whether it says anything current. A Summary keeps a forecast long after its sources have fallen silent. */
export function hasWeather(report: Report): boolean {
  if (report.condition !== null) return true;
  if (MEASUREMENT_NAMES.some((name) => report[name] !== null)) return true;
  if (FLAG_NAMES.some((name) => report.flags[name] !== null)) return true;
  const { hourly, daily } = report.forecast;
  return (
    hourly.length + daily.length > 0 && (!isSummary(report) || report.sources.some(({ fresh }) => fresh))
  );
}
