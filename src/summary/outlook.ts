import { isDayAt } from '../model/daylight';
import { everyFlag, FLAG_NAMES } from '../model/flags';
import type { Summary } from '../model/report';
import { DAY, MINUTE, toIso } from '../model/time';
import { round } from '../model/units';
import { fillAlerts } from './alerts';
import { FORECAST_LIFE } from './ledger/forecast-choice';
import { Ledger } from './ledger/ledger';
import { unpackHours } from './ledger/packed-hours';
import { sampleOf } from './ledger/sample';
import { acrossSources } from './across-sources';
import { NOWCAST_LIFE, nowcastAt, withNowcast } from './nowcast';
import type { SummarySettings } from './options';
import { type ForecastTotals, type Step, stepsWithin, totalsOf } from './steps';
import { summaryOf } from './window';

interface NamedSteps {
  readonly name: string;
  readonly steps: readonly Step[];
}

export interface Outlook extends NamedSteps {
  /** When it was made, and for how long from then it is used. */
  readonly time: number;
  readonly life: number;
}

const NO_FORECAST = 'No forecast for this time. Wire in a source that sends an hourly forecast.';
const SHORT_FORECAST = 'The forecast does not cover the whole window. Look less far ahead.';

/** Averages forecast steps as if they had been observed. */
function summaryOfSteps(
  forecasts: readonly NamedSteps[],
  from: number,
  to: number,
  settings: SummarySettings,
): Summary {
  // A step holds until the next one, however long that is.
  const sources = settings.sources.map(({ name }) => ({ name }));
  const ledger = new Ledger({
    ...settings,
    sources,
    keepSilentSources: true,
    maxAgeMinutes: (to - from + DAY) / MINUTE,
  });
  for (const { name, steps } of forecasts) {
    const source = ledger.source(name);
    source.heardAt = to;
    for (const step of steps) {
      source.observe(sampleOf(step.entry, step.from), to);
      ledger.covered.add(step.from, step.to);
    }
  }
  return summaryOf(ledger, from, to);
}

/** Each source's hours from `now` until `to`, with the nowcast before them. With no hours, the nowcast alone. */
export function outlooksOf(ledger: Ledger, now: number, to: number): Outlook[] {
  const nowcast = nowcastAt(ledger, now);
  const minutes = stepsWithin(nowcast?.steps ?? [], now, to);
  const outlooks = ledger.sources.flatMap(({ name, hourly }): Outlook[] => {
    const hours = unpackHours(hourly.at(now, FORECAST_LIFE), now, to);
    if (hours.length === 0) return [];
    return [{ name, steps: withNowcast(hours, minutes), time: hourly.time, life: FORECAST_LIFE }];
  });
  if (outlooks.length > 0 || nowcast === null || minutes.length === 0) return outlooks;
  const { name, minutely } = nowcast.source;
  return [{ name, steps: withNowcast([], minutes), time: minutely.time, life: NOWCAST_LIFE }];
}

/** Summarizes the forecasts that the ledger holds, from `now` until `to`. */
export function outlookOf(ledger: Ledger, now: number, to: number): Summary {
  const { settings } = ledger;
  const present = summaryOf(ledger, now, now);
  const all = outlooksOf(ledger, now, to);
  const { outlooks, isWhole } = bestOf(all, now, to);
  const summary = summaryOfSteps(outlooks, now, to, settings);
  const { latitude, longitude, timeZone } = present;
  Object.assign(summary, { time: present.time, latitude, longitude, timeZone });
  summary.isDay = isDayAt(now, present) ?? outlooks[0]?.steps[0]?.entry.isDay ?? present.isDay;
  fillSources(summary, outlooks, now);
  fillTotals(
    summary,
    outlooks.map(({ steps }) => totalsOf(steps, now, to, settings.wetShare)),
    settings,
  );
  summary.precipitation = precipitationIn(all, now, to, settings);
  fillAlerts(summary, ledger.sources, now, to);
  summary.warnings = [];
  if (!isWhole) {
    summary.warnings.push(all.length > 0 ? SHORT_FORECAST : NO_FORECAST);
    // A forecast that ends too early can show that something will happen, but not that it will not.
    for (const name of FLAG_NAMES) summary.flags[name] ||= null;
  }
  return summary;
}

/** In mm. A forecast that ends too early cannot say that nothing will fall. */
export function precipitationIn(
  all: readonly Outlook[],
  now: number,
  to: number,
  settings: SummarySettings,
): number | null {
  const { outlooks, isWhole } = bestOf(all, now, to);
  const totals = outlooks.map(({ steps }) => totalsOf(steps, now, to, settings.wetShare));
  const amount = acrossSources(totals, settings, ({ precipitation }) => precipitation);
  const rounded = amount && round(amount, 2);
  return isWhole ? rounded : rounded || null;
}

/** The forecasts that reach until `to`, or all if none does. */
function bestOf(
  all: readonly Outlook[],
  now: number,
  to: number,
): { outlooks: readonly Outlook[]; isWhole: boolean } {
  const whole = all.filter(({ steps }) => covers(steps, now, to));
  return { outlooks: whole.length > 0 ? whole : all, isWhole: whole.length > 0 };
}

/** Many forecasts begin with the next whole step, which is near enough. */
export function covers(steps: readonly Step[], from: number, to: number): boolean {
  const follows = (step: Step, index: number): boolean =>
    step.from - (steps[index - 1]?.to ?? from) <= step.to - step.from;
  return steps.every(follows) && (steps.at(-1)?.to ?? from) >= to;
}

/** A source is as old as its forecast. */
function fillSources(summary: Summary, outlooks: readonly Outlook[], now: number): void {
  summary.sources = summary.sources.map((state, index) => {
    const { time } = outlooks[index]!;
    return { ...state, time: toIso(time), ageMinutes: round((now - time) / MINUTE, 1), fresh: true };
  });
  const ends = outlooks.map(({ time, life }) => time + life);
  summary.expires = ends.length > 0 ? toIso(Math.max(...ends)) : null;
}

function fillTotals(summary: Summary, all: readonly ForecastTotals[], settings: SummarySettings): void {
  const counted = settings.combine === 'priority' ? all.slice(0, 1) : all;
  summary.flags = everyFlag(null);
  for (const { flags } of counted) {
    for (const name of FLAG_NAMES) if (flags[name] !== null) summary.flags[name] ||= flags[name];
  }
  const start = acrossSources(
    counted,
    settings,
    ({ precipitationStart }) => precipitationStart,
    (times) => Math.min(...times),
  );
  summary.precipitationProbability = acrossSources(
    all,
    settings,
    ({ precipitationProbability }) => precipitationProbability,
  );
  summary.precipitationStart = start === null ? null : toIso(start);
}
