import { createReport, createSummary, emptyForecast, withEveryField } from '../../model/create-report';
import { everyFlag } from '../../model/flags';
import { type Fields, isFields } from '../tools/values';

/** Without these, it would pass for weather that nobody reported. */
const ESSENTIAL = { code: undefined, condition: undefined, text: undefined, time: undefined };

/**
 * Completes a Report with "not known". One that an earlier release made lacks the fields that were added since,
 * and the published state has no forecast.
 */
export function withMissingFields(report: Fields): Fields {
  const flags = everyFlag(null);
  const blank = 'worst' in report ? createSummary('', null, flags) : createReport('', '', null, flags);
  const { forecast = {} } = report;
  return {
    ...blank,
    ...ESSENTIAL,
    ...completed(report),
    forecast: isFields(forecast) ? completedForecast(forecast) : forecast,
  };
}

function completedForecast(forecast: Fields): Fields {
  const whole: Record<string, unknown> = { ...emptyForecast(), ...forecast };
  for (const kind of ['hourly', 'daily']) {
    const entries = whole[kind];
    if (Array.isArray(entries))
      whole[kind] = entries.map((entry: unknown) => (isFields(entry) ? completed(entry) : entry));
  }
  return whole;
}

/** Flags that are not an object are left for the check to refuse. */
function completed(observation: Fields): Fields {
  const { flags } = observation;
  return isFields(flags) ? withEveryField({ ...observation, flags }) : observation;
}
