import { FLAG_NAMES } from './flags';
import { MEASUREMENT_NAMES } from './measurements';
import { hasFreshSource, isSummary, type Report } from './report';

/** Whether it says anything current. A Summary keeps a forecast long after its sources have fallen silent. */
export function hasWeather(report: Report): boolean {
  if (report.condition !== null || report.alerts.length > 0) return true;
  if (MEASUREMENT_NAMES.some((name) => report[name] !== null)) return true;
  if (FLAG_NAMES.some((name) => report.flags[name] !== null)) return true;
  const { minutely, hourly, daily } = report.forecast;
  return minutely.length + hourly.length + daily.length > 0 && (!isSummary(report) || hasFreshSource(report));
}
