import { type Alert, byImportance, endOf, isInForce } from '../../model/alerts';
import { precipitationOf } from '../../model/condition';
import { describeMidSentence } from '../../model/description';
import type { Flags } from '../../model/flags';
import { isSummary, type Observation, type Report } from '../../model/report';
import { subjectOf } from '../../model/subject';
import { capitalize } from '../../model/text';
import { HOUR, MINUTE, toTime } from '../../model/time';
import { createCondition } from '../../model/traits';
import { minuteStepsOf, withNowcast } from '../../summary/nowcast';
import { DEFAULT_WET_SHARE } from '../../summary/options';
import { expectedFlags, type Step, stepsOf, stepsWithin } from '../../summary/steps';
import { localeOf } from '.';
import { type Wording, wordingFor, type WordingOptions } from './wording';

export type SentenceOptions = WordingOptions;

const HORIZON = 12 * HOUR;
/** No forecast is surer of a time than this. */
const PRECISION = 5 * MINUTE;
/** A shorter break between showers is not worth calling dry. */
const DRY_SPELL = 30 * MINUTE;
const MOST_SPOKEN_ALERTS = 3;

/** For a speaker or a notification: "Cloudy, 12 °C. Rain from about 15:00." */
export function toSentence(report: Report, options: SentenceOptions = {}): string {
  const wording = wordingFor(report, options);
  const { labels, subjects } = localeOf(wording.language);
  const alerts = alertsToTell(report, wording.now).filter(({ area }) => area === undefined);
  const sentences = [
    presentIn(report, wording),
    changeIn(report, wording),
    ...alerts
      .slice(0, MOST_SPOKEN_ALERTS)
      .map((alert) => `${labels.alert}: ${alert.event} ${spanOf(alert, wording)}`),
  ].filter(Boolean);
  if (sentences.length === 0) sentences.push(String(subjects.unknown));
  return sentences.map((text) => `${capitalize(text.trim()).replace(/\.$/, '')}.`).join(' ');
}

/** Those that are not over, the most important first. */
export function alertsToTell({ alerts }: Report, now: number): Alert[] {
  return alerts.filter((alert) => endOf(alert) > now).sort(byImportance);
}

/** "until 18:00", or "from 15:00" for one that is still to come. Empty where it has begun and has no end. */
export function spanOf(alert: Alert, wording: Wording): string {
  const { from, until } = localeOf(wording.language).labels;
  if (!isInForce(alert, wording.now)) return `${from} ${wording.clock(toTime(alert.from))}`;
  return alert.to === null ? '' : `${until} ${wording.clock(toTime(alert.to))}`;
}

/** When precipitation begins, or else when it ends. Empty if the forecast has neither. */
export function changeIn(report: Report, wording: Wording): string {
  const { now, language } = wording;
  const { fromAbout, soon, dry } = localeOf(language).outlook;
  const { hourly, minutely } = report.forecast;
  const end = looksAhead(report) ? toTime(report.to) : now + HORIZON;
  const steps = stepsWithin(withNowcast(stepsOf(hourly), minuteStepsOf(minutely, now)), now, end);
  const flagsOf = (step: Step): Flags => expectedFlags(step, DEFAULT_WET_SHARE);
  const clock = ({ from }: Step): string => wording.timeOfDay(Math.round(from / PRECISION) * PRECISION);

  if (report.flags.precipitating && !looksAhead(report)) {
    const staysDry = ({ from }: Step): boolean =>
      stepsWithin(steps, from, from + DRY_SPELL).every((step) => flagsOf(step).precipitating === false);
    const first = steps.find(staysDry);
    // A forecast that calls it dry already has missed this rain, and cannot know its end.
    return first && first.from > now ? fromAbout(dry, clock(first)) : '';
  }
  const first = steps.find((step) => flagsOf(step).precipitating);
  if (!first) return '';
  const falling = fallingIn({ ...first.entry, flags: flagsOf(first) }, wording);
  return first.from - now < PRECISION ? soon(falling) : fromAbout(falling, clock(first));
}

function looksAhead(report: Report): report is Report & { to: string } {
  return isSummary(report) && toTime(report.to) > toTime(report.time);
}

function presentIn(report: Report, wording: Wording): string {
  const { condition, flags } = report;
  const isDescribed = subjectOf(condition) !== 'unknown';
  const measured = flags.precipitating ? fallingIn(report, wording) : '';
  const words = isDescribed ? describeMidSentence(condition, localeOf(wording.language)) : measured;
  return [words, temperatureIn(report, wording)].filter(Boolean).join(', ');
}

/** A look ahead has its range, as its mean would hide a frost. */
function temperatureIn(report: Report, wording: Wording): string {
  const { temperature } = report;
  if (temperature === null) return '';
  const { low = null, high = null } = isSummary(report) && looksAhead(report) ? report : {};
  const [least, most] = [low ?? temperature, high ?? temperature].map((each) =>
    wording.amount(each, 'temperature'),
  );
  return least === most ? most! : `${least} ${localeOf(wording.language).outlook.to} ${most}`;
}

/** An amount or a gauge may tell of precipitation that the condition does not name. */
function fallingIn({ condition, flags }: Observation, { language }: Wording): string {
  const kind = flags.snowing ? (flags.raining ? 'sleet' : 'snow') : 'rain';
  const isNamed = condition !== null && precipitationOf(condition) !== null;
  const falling = isNamed ? { ...condition, windy: false } : createCondition({ precipitation: kind });
  return describeMidSentence(falling, localeOf(language));
}
