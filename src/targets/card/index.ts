import { isSummary, type Report } from '../../model/report';
import { HOUR, type Instant, toIso, toTime } from '../../model/time';
import type { UnitSystem } from '../../model/units';
import { observedAt, presentOf } from '../present';
import { localeOf, type TextOptions } from '../text';
import type { Card, CardDetail } from './card';
import { cardSources } from './sources';
import { cardDays, cardHours, type PastHour } from './timelines';
import { cardWeather } from './weather';
import { NOT_KNOWN, Wording } from './wording';

export type { Card } from './card';
export { type PastHour, STRIP_HOURS } from './timelines';

export interface CardOptions extends TextOptions {
  units?: UnitSystem;
  locationName?: string;
  /** For the strip of the last 24 hours. */
  history?: readonly PastHour[];
  /** Where the strip ends and the days begin. The Report's own time if absent. */
  now?: Instant;
}

/** How long a Report that has not been through a window counts as current. */
const REPORT_LIFE = 2 * HOUR;

export function toCard(report: Report, options: CardOptions = {}): Card {
  const { language = 'en', units = 'metric', locationName = '', history = [] } = options;
  const { pastDay, forecast, sources, outOfDate } = localeOf(language).labels;
  const wording = new Wording(language, units, report.timeZone ?? 'UTC', presentOf(report, options.now));
  const observed = observedAt(report);
  return {
    title: locationName,
    now: {
      ...cardWeather(report, language),
      temperature: wording.degrees(report.temperature),
      time: observed === null ? NOT_KNOWN : wording.clock(observed),
      details: detailsOf(report, wording),
    },
    staleAt: staleAt(report),
    hours: cardHours(history, wording),
    days: cardDays(report, wording),
    sources: cardSources(report, wording),
    labels: { pastDay, forecast, sources, outOfDate },
  };
}

function staleAt(report: Report): string | null {
  if (!isSummary(report)) return toIso(toTime(report.time) + REPORT_LIFE);
  return report.sources.some(({ fresh }) => fresh) ? report.expires : report.time;
}

function detailsOf(report: Report, wording: Wording): CardDetail[] {
  const { labels } = localeOf(wording.language);
  const isImperial = wording.units === 'imperial';
  const details: [label: string, icon: string, value: number | null, write: (value: number) => string][] = [
    [labels.feelsLike, 'thermometer', report.apparentTemperature, (value) => wording.degrees(value)],
    [labels.humidity, 'water-percent', report.humidity, (value) => wording.amount(value, 'percent', 0)],
    [labels.wind, 'weather-windy', report.windSpeed, (value) => wording.amount(value, 'speed', 0)],
    [
      labels.pressure,
      'gauge',
      report.pressure,
      (value) => wording.amount(value, 'pressure', isImperial ? 2 : 0),
    ],
    [
      labels.precipitation,
      'cup-water',
      report.precipitationToday,
      (value) => wording.amount(value, 'depth', isImperial ? 2 : 1),
    ],
  ];
  return details.flatMap(([label, icon, value, write]) =>
    value === null ? [] : { label, icon, value: write(value) },
  );
}
