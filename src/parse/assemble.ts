import { blankReport } from '../model/create-report';
import type { Report, Site } from '../model/report';
import { HOUR } from '../model/time';
import { isTimeZone, likelyZone } from '../model/zone';
import { addAlerts } from './alerts';
import type { Context } from './context';
import { withEntry } from './entry';
import { firstOpenStep, forecastOf, orderedSteps, type TimedEntry } from './forecast';
import { describeRain } from './rain';
import { nowcastOf, withNowcastRate } from './nowcast';
import { degreesWithin } from '../providers/tools/numbers';
import type { Entry, Reading } from '../providers/tools/provider';

export function assemble(reading: Reading, source: string, context: Context): Report {
  const steps = reading.hourly ? orderedSteps(reading.hourly, context) : [];
  const minutes = reading.minutely ? orderedSteps(reading.minutely, context) : [];
  const days = reading.daily ?? [];
  const site = siteOf(reading, context);
  const hasForecast = minutes.length + steps.length + days.length > 0;
  const observed = observationIn(reading, hasForecast, context);
  const current = observed ?? withNowcastRate(standIn(steps, context.now), minutes, context.now);
  const report = withEntry(
    blankReport(),
    current,
    current.time ?? arrivalOf(current, context),
    site,
    context,
  );
  report.source = source;
  report.isForecast = !observed && current.time !== undefined;
  report.latitude = site.latitude;
  report.longitude = site.longitude;
  report.timeZone = site.timeZone;
  if (hasForecast) {
    const minutely = nowcastOf(minutes, context);
    const { hourly, daily } = forecastOf({ steps, days }, site, context);
    report.forecast = { minutely, hourly, daily };
    if (!observed && minutely.length + hourly.length + daily.length === 0)
      context.warn("The whole forecast is in the past. Check the source and this machine's clock.");
  }
  describeRain(report, reading, steps, context.now);
  if (reading.alerts) addAlerts(report, reading.alerts, context);
  report.warnings = context.warnings;
  return report;
}

/** An observation whose time cannot be read may be of any age, so it does not pass for the present. */
function observationIn({ current }: Reading, hasForecast: boolean, context: Context): Entry | null {
  if (!Number.isNaN(current?.time)) return current ?? null;
  if (!hasForecast) throw new Error('The time in the message cannot be read. Send ISO 8601 or Unix time.');
  context.warn('The current weather was left out, as its time cannot be read. Check the source.');
  return null;
}

function arrivalOf({ precipitation, precipitationMinutes }: Entry, { arrivals, now }: Context): number {
  const isSinceLast = typeof precipitation === 'number' && typeof precipitationMinutes !== 'number';
  return isSinceLast ? arrivals.next(now) : now;
}

/** The forecast step that holds now, or begins within the hour. A later one is not the present weather. */
function standIn(steps: readonly TimedEntry[], now: number): Entry {
  const step = steps[firstOpenStep(steps, now)];
  if (!step || step.time > now + HOUR) return {};
  // A step of several hours is as current in its last hour as in its first.
  const sinceStart = now - step.time;
  return { ...step, time: sinceStart < 0 ? now : now - (sinceStart % HOUR) };
}

function siteOf(reading: Reading, { settings, now }: Context): Site {
  const latitude = settings.latitude ?? degreesWithin(reading.latitude, 90);
  const longitude = settings.longitude ?? degreesWithin(reading.longitude, 180);
  const stated = settings.timeZone ?? (isTimeZone(reading.timeZone) ? reading.timeZone : null);
  return {
    latitude,
    longitude,
    timeZone: stated ?? likelyZone(longitude, settings.host.timeZone ?? null, now),
  };
}
