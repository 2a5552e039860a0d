import { isDayAt } from '../model/daylight';
import type { Report } from '../model/report';
import { DAY, MINUTE, toTime } from '../model/time';
import { FORECAST_LIFE } from '../summary/ledger/forecast-choice';
import type { Ledger } from '../summary/ledger/ledger';
import { blendOf } from '../summary/numbers';
import { covers, outlookOf, outlooksOf, precipitationIn } from '../summary/outlook';
import { expectedFlags, rateOf, type Step } from '../summary/steps';
import { decidingValue, type Finding, findingOf } from './finding';
import { holds, isMeasurementRow, type Row, type Value, valueIn } from './row';

/** This much forecast is kept in any case, so that a row which is edited need not wait for the next one. */
const LEAST_AHEAD = DAY;

/** The report with no more forecast than those rows can come to read. A rule holds and saves what it takes. */
export function withForecastFor(rows: readonly Row[], report: Report, now: number): Report {
  const { minutely, hourly } = report.forecast;
  const lengths = rows.map(({ when, minutes }) => (when === 'next' ? minutes * MINUTE : 0));
  const horizon = now + FORECAST_LIFE + Math.max(LEAST_AHEAD, ...lengths);
  // The first step beyond the horizon tells when the one before it ends.
  const beyond = hourly.findIndex(({ time }) => toTime(time) > horizon);
  return {
    ...report,
    forecast: { minutely, hourly: beyond < 0 ? hourly : hourly.slice(0, beyond + 1), daily: [] },
  };
}

/** What the forecasts say to a row about the next minutes. */
export function findingAhead(row: Row, ledger: Ledger, now: number): Finding {
  const to = now + Math.round(row.minutes * MINUTE);
  // An alert tells of severe weather with or without a forecast.
  if (row.field === 'severe' && row.is === 'on' && outlookOf(ledger, now, to).flags.severe)
    return findingOf(row, true, null);
  const outlooks = outlooksOf(ledger, now, to);
  if (outlooks.length === 0) return findingOf(row, null, 'noForecast');
  const all = outlooks.flatMap(({ steps }) => {
    const values = steps.map((step) => valueDuring(step, row, ledger));
    const known = steps.filter((_, index) => values[index] !== null);
    const value = decidingValue(
      row,
      values.filter((each) => each !== null),
    );
    return value === null ? [] : [{ value, isWhole: covers(known, now, to) }];
  });
  if (all.length === 0) return findingOf(row, null, 'notInForecast');
  const whole = all.filter(({ isWhole }) => isWhole);
  const gap = whole.length > 0 ? null : 'shortForecast';
  if (row.field === 'precipitation')
    return findingOf(row, precipitationIn(outlooks, now, to, ledger.settings), gap);
  if (!isMeasurementRow(row)) {
    return findingOf(row, (all.find(({ value }) => holds(row, value)) ?? all[0]!).value, gap);
  }
  // A forecast that ends too soon has a say only if it says yes.
  const counted = all.filter(({ value, isWhole }) => isWhole || gap !== null || holds(row, value));
  return findingOf(row, blendOf(row.field)(counted.map(({ value }) => value as number)), gap);
}

function valueDuring(step: Step, row: Row, { sources, settings }: Ledger): Value | null {
  const { field } = row;
  const { entry, from, to } = step;
  if (field === 'precipitationRate') return rateOf(step);
  if (isMeasurementRow(row)) return entry[row.field];
  const site = field === 'sunny' && sources.find((source) => source.site.latitude !== null)?.site;
  const isDay = entry.isDay ?? (site ? isDayAt((from + to) / 2, site) : null);
  return valueIn({ ...entry, isDay, flags: expectedFlags(step, settings.wetShare) }, field);
}
