import type { Observation, Summary } from '../model/report';
import { localDate } from '../model/zone';
import type { Ledger } from './ledger/ledger';
import { unpackHours } from './ledger/packed-hours';
import { nowcastAt } from './nowcast';

/** Gives the Summary the forecast from `now` on, as a copy, since other nodes may change it. */
export function addForecast(summary: Summary, ledger: Ledger, now: number): Summary {
  if (!ledger.sources.some(({ minutely, hourly, daily }) => minutely.value ?? hourly.value ?? daily.value))
    return summary;
  summary.forecast.minutely = nowcastAt(ledger, now)?.steps.map(({ entry }) => ({ ...entry })) ?? [];
  const hourly = ledger.forecastChoice.choose('hourly', now)?.hourly.value;
  if (hourly) summary.forecast.hourly = unpackHours(hourly, now, Infinity).map(({ entry }) => entry);
  const ofDays = ledger.forecastChoice.choose('daily', now);
  if (ofDays?.daily.value) {
    const today = localDate(now, ofDays.site.timeZone ?? summary.timeZone ?? 'UTC');
    summary.forecast.daily = ofDays.daily.value
      .filter(({ date }) => date >= today)
      .map((day) => copyObservation(ofDays.today.widen(day)));
  }
  return summary;
}

function copyObservation<Entry extends Observation>(entry: Entry): Entry {
  return { ...entry, condition: entry.condition && { ...entry.condition }, flags: { ...entry.flags } };
}
