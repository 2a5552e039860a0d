import type { Observation, Summary } from '../model/report';
import { HOUR } from '../model/time';
import { localDate } from '../model/zone';
import type { Ledger } from './ledger/ledger';
import type { Source } from './ledger/source';
import { rankOf } from './options';
import { stepsOf, within } from './steps';

export const FORECAST_LIFE = 12 * HOUR;

/** Gives the Summary the forecast from `now` on, as a copy, since other nodes may change it. */
export function addForecast(summary: Summary, ledger: Ledger, now: number): Summary {
  if (ledger.sources.every((source) => source.hourly.value === null && source.daily.value === null))
    return summary;
  const hourly = forecaster(ledger, 'hourly', now)?.hourly.value;
  if (hourly)
    summary.forecast.hourly = within(stepsOf(hourly), now, Infinity).map(({ entry }) => copyOf(entry));
  const ofDays = forecaster(ledger, 'daily', now);
  if (ofDays?.daily.value) {
    const today = localDate(now, ofDays.site.timeZone ?? summary.timeZone ?? 'UTC');
    summary.forecast.daily = ofDays.daily.value.filter(({ date }) => date >= today).map(copyOf);
  }
  return summary;
}

/** The first listed source that has such a forecast, else the one with the newest. */
function forecaster({ sources, settings }: Ledger, kind: 'hourly' | 'daily', now: number): Source | null {
  let newest: Source | null = null;
  for (const source of sources) {
    if (source[kind].at(now, FORECAST_LIFE) === null) continue;
    if (rankOf(settings, source.name) < settings.sources.length) return source;
    if (newest === null || source[kind].time > newest[kind].time) newest = source;
  }
  return newest;
}

function copyOf<Entry extends Observation>(entry: Entry): Entry {
  return { ...entry, condition: entry.condition && { ...entry.condition }, flags: { ...entry.flags } };
}
