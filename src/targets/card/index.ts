import { emptyForecast } from '../../model/create-report';
import { creditsOf } from '../../model/credits';
import { hasFreshSource, isSummary, type Report } from '../../model/report';
import { capitalize } from '../../model/text';
import { HOUR, toIso, toTime } from '../../model/time';
import type { RuleAnswer } from '../../rules/answer';
import { lastObservedAt } from '../present';
import { localeOf } from '../text';
import { changeIn } from '../text/sentence';
import { NOT_KNOWN, type Wording, wordingFor, type WordingOptions } from '../text/wording';
import type { Card, CardDetail } from './card';
import { cardAlerts, cardRules } from './notices';
import type { PastHour } from './past-hour';
import { cardSources } from './sources';
import { cardDays, cardHours } from './timelines';
import { cardWeather } from './weather';

export type { Card } from './card';
export type { PastHour } from './past-hour';

export interface CardOptions extends WordingOptions {
  locationName?: string;
  /** For the strip of the last 24 hours. */
  history?: readonly PastHour[];
  /** The `msg.rule` of each rule to show. */
  rules?: readonly RuleAnswer[];
}

/** How long a Report that has not been through a window counts as current. */
const REPORT_LIFE = 2 * HOUR;

export function toCard(given: Report, options: CardOptions = {}): Card {
  const { locationName = '', history = [] } = options;
  // What an earlier release made has neither alerts nor a nowcast.
  const report = {
    ...given,
    alerts: given.alerts ?? [],
    forecast: { ...emptyForecast(), ...given.forecast },
  };
  const wording = wordingFor(report, options);
  const { pastDay, comingHours, forecast, rules, sources, outOfDate } = localeOf(wording.language).labels;
  const observed = lastObservedAt(report);
  return {
    title: locationName,
    now: {
      ...cardWeather(report, wording.language),
      temperature: wording.degrees(report.temperature),
      time: observed === null ? NOT_KNOWN : wording.clock(observed),
      details: detailsOf(report, wording),
      outlook: capitalize(changeIn(report, wording)),
    },
    staleAt: staleAt(report),
    ...cardHours(report, history, wording),
    days: cardDays(report, wording),
    alerts: cardAlerts(report, wording),
    rules: cardRules(options.rules ?? [], wording),
    sources: cardSources(report, wording),
    credits: creditsOf((isSummary(report) ? report.sources : [report]).map(({ source }) => source)),
    labels: {
      pastDay,
      comingHours,
      forecast,
      rules,
      sources,
      outOfDate,
      depth: wording.unit('depth'),
    },
  };
}

function staleAt(report: Report): string | null {
  if (!isSummary(report)) return toIso(toTime(report.time) + REPORT_LIFE);
  return hasFreshSource(report) ? report.expires : report.time;
}

function detailsOf(report: Report, wording: Wording): CardDetail[] {
  const { labels } = localeOf(wording.language);
  const details: [label: string, icon: string, value: number | null, write: (value: number) => string][] = [
    [labels.feelsLike, 'thermometer', report.apparentTemperature, (value) => wording.degrees(value)],
    [labels.humidity, 'water-percent', report.humidity, (value) => wording.amount(value, 'percent')],
    [labels.wind, 'weather-windy', report.windSpeed, (value) => wording.amount(value, 'speed')],
    [labels.gusts, 'windsock', report.windGust, (value) => wording.amount(value, 'speed')],
    [labels.pressure, 'gauge', report.pressure, (value) => wording.amount(value, 'pressure')],
    [labels.precipitation, 'cup-water', report.precipitationToday, (value) => wording.amount(value, 'depth')],
  ];
  return details.flatMap(([label, icon, value, write]) =>
    value === null ? [] : { label, icon, value: write(value) },
  );
}
