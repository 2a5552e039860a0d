import { setAlerts } from '../model/alerts';
import { unknownReport } from '../model/create-report';
import { FLAG_NAMES } from '../model/flags';
import { measurementsSummedUpBy } from '../model/measurements';
import type { Report } from '../model/report';
import { HOUR, toIso, toTime } from '../model/time';
import type { Content } from './services/service';

/** One reply of a service, as parse reads it now. */
export interface Part {
  readonly content: Content;
  readonly report: Report;
  /** When the service last sent or confirmed it. */
  readonly at: number;
  /** False for a reply that should have been renewed by now. */
  readonly isCurrent: boolean;
}

/** An older observation gives way to the forecast for this hour. */
const OBSERVATION_LIFE = 1.5 * HOUR;
/** For how long a reply's forecast and alerts are used while it cannot be renewed. */
const OUTLOOK_LIFE = 6 * HOUR;

/** One Report from all of a service's replies, or null if none of them is current. */
export function merge(parts: readonly Part[], source: string, now: number): Report | null {
  if (!parts.some(({ isCurrent }) => isCurrent)) return null;
  const usable = parts.filter(({ at, isCurrent }) => isCurrent || now - at < OUTLOOK_LIFE);
  const partWith = (content: Content): Part | undefined => usable.find((part) => part.content === content);
  const [nowcast, forecast, days] = (['nowcast', 'forecast', 'days'] as const).map(
    (each) => partWith(each)?.report,
  );
  const site = forecast ?? usable[0]!.report;
  const report: Report = {
    ...currentWeatherOf(usable, now),
    source,
    latitude: site.latitude,
    longitude: site.longitude,
    timeZone: site.timeZone,
    forecast: {
      minutely: (nowcast ?? forecast)?.forecast.minutely ?? [],
      hourly: (forecast ?? days)?.forecast.hourly ?? [],
      daily: (days ?? forecast)?.forecast.daily ?? [],
    },
    // An old forecast must not pass for what fell in the hours since.
    pastPrecipitation: partWith('forecast')?.isCurrent ? forecast!.pastPrecipitation : [],
    warnings: [...new Set(usable.flatMap((part) => part.report.warnings))],
  };
  const alerts = partWith('alerts');
  if (alerts) setAlerts(report, alerts.report.alerts, alerts.at, now);
  return report;
}

/** What was observed goes before what was computed. A forecast that cannot be renewed never passes for the present. */
function currentWeatherOf(parts: readonly Part[], now: number): Report {
  const reportsOf = (content: Content, passes: (part: Part) => boolean): Report[] =>
    parts.filter((part) => part.content === content && passes(part)).map(({ report }) => report);
  const observed = reportsOf('observation', ({ report }) => now - toTime(report.time) < OBSERVATION_LIFE);
  const computed = (['nowcast', 'forecast', 'days'] as const).flatMap((content) =>
    reportsOf(content, ({ isCurrent }) => isCurrent),
  );
  // The nearest station keeps its place while it measures, or the temperature would jump between stations.
  const observation = observed.find(({ temperature }) => temperature !== null) ?? observed[0];
  if (observation) return withCondition(observation, [...observed, ...computed]);
  const [first, ...others] = computed;
  if (first) return withMeasurements(withCondition(first, others), others[0]);
  return reportsOf('observation', () => true)[0] ?? unknownReport(toIso(now));
}

/** Many stations measure the air, but cannot see the sky. */
function withCondition(report: Report, others: readonly Report[]): Report {
  const other = others.find(({ condition }) => condition);
  if (report.condition || !other) return report;
  const flags = { ...report.flags };
  for (const name of FLAG_NAMES) flags[name] ||= other.flags[name] ?? flags[name];
  return { ...report, code: other.code, condition: other.condition, text: other.text, flags };
}

/** A nowcast lacks the pressure and the cloud cover, which the same service's forecast has. */
function withMeasurements(report: Report, other: Report | undefined): Report {
  for (const name of measurementsSummedUpBy('mean'))
    if (name !== 'precipitationRate') report[name] ??= other?.[name] ?? null;
  return report;
}
