import { MEASUREMENTS } from '../model/measurements';
import type { PastPrecipitation, Report } from '../model/report';
import { DAY, HOUR, MINUTE, toIso } from '../model/time';
import { round } from '../model/units';
import type { Reading } from '../providers/tools/provider';
import type { TimedEntry } from './forecast';

const LONGEST_PAST = 31 * DAY;

/** Says what the Report's rain is: for which period, whose, and what fell before it. */
export function describeRain(
  report: Report,
  reading: Reading,
  steps: readonly TimedEntry[],
  now: number,
): void {
  const minutes = reading.current?.precipitationMinutes ?? null;
  if (report.precipitation !== null && minutes !== null)
    report.precipitationMinutes = minutes > 0 && minutes * MINUTE <= LONGEST_PAST ? minutes : 0;
  report.isEstimate = reading.isEstimate === true;
  if (steps.length > 0) report.pastPrecipitation = pastOf(steps, !reading.current, now);
}

function pastOf(steps: readonly TimedEntry[], isForecastOnly: boolean, now: number): PastPrecipitation[] {
  // A service that drops each hour once it is over can only be asked about the one under way.
  const keepsOpenStep = isForecastOnly && (steps[2]?.time ?? Infinity) > now;
  const past: PastPrecipitation[] = [];
  for (const [index, { time, precipitation }] of steps.entries()) {
    const end = steps[index + 1]?.time ?? 2 * time - (steps[index - 1]?.time ?? time - HOUR);
    if ((keepsOpenStep ? time : end) > now) break;
    const amount = round(precipitation ?? NaN, MEASUREMENTS.precipitation.decimals);
    if (!(amount >= 0 && amount <= MEASUREMENTS.precipitation.max) || end < now - LONGEST_PAST) continue;
    const [from, to] = [toIso(time), toIso(end)];
    const last = past.at(-1);
    if (amount === 0 && last?.amount === 0 && last.to === from) last.to = to;
    else past.push({ from, to, amount });
  }
  return past;
}
