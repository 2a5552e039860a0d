import type { Report } from '../../model/report';
import { HOUR, toTime } from '../../model/time';
import { round } from '../../model/units';
import { toLocalClock } from '../../model/zone';
import { minuteStepsOf, withNowcast } from '../../summary/nowcast';
import { DEFAULT_WET_SHARE } from '../../summary/options';
import { stepsOf, stepsWithin, totalsOf } from '../../summary/steps';
import { daysFromToday } from '../present';
import type { Wording } from '../text/wording';
import type { Card, CardDay, CardHour } from './card';
import { type PastHour, STRIP_HOURS } from './past-hour';
import { cardWeather, NO_WEATHER } from './weather';

const COMING_HOURS = 12;
const MOST_DAYS = 7;
/** In °C. On a narrower scale, a steady day would look stormy. */
const LEAST_SPREAD = 6;

type Slot = Omit<PastHour, 'time'> | undefined;

/** The 24 whole hours before now, and those to come. An hour of which nothing is known keeps its place, as unknown. */
export function cardHours(
  report: Report,
  history: readonly PastHour[],
  wording: Wording,
): Pick<Card, 'hours' | 'comingHours'> {
  const { now, zone, language } = wording;
  const end = now - (toLocalClock(now, zone) % HOUR);
  const byHoursAgo = new Map(history.map((hour) => [Math.floor((end - toTime(hour.time)) / HOUR), hour]));
  const past = Array.from({ length: STRIP_HOURS }, (_, index) => byHoursAgo.get(STRIP_HOURS - 1 - index));
  const slots: Slot[] = [...past, ...comingSlots(report, end, now)];
  const levelOf = scaleOver(slots.map((hour) => hour?.temperature ?? null));
  const all = slots.map((hour, index): CardHour => {
    const temperature = hour?.temperature ?? null;
    return {
      ...cardWeather(hour ?? NO_WEATHER, language),
      label: wording.hour(end + (index - STRIP_HOURS) * HOUR),
      temperature: wording.degrees(temperature),
      level: temperature === null ? null : levelOf(temperature),
      precipitation: wording.depth(hour?.precipitation ?? null),
    };
  });
  return { hours: all.slice(0, STRIP_HOURS), comingHours: all.slice(STRIP_HOURS) };
}

/** A forecast's steps may be shorter or longer than an hour. Each hour shows its wettest, as far as there are any. */
function comingSlots({ forecast }: Report, start: number, now: number): Slot[] {
  const { hourly, minutely } = forecast;
  const steps = withNowcast(stepsOf(hourly), minuteStepsOf(minutely, now));
  const slots = Array.from({ length: COMING_HOURS }, (_, index): Slot => {
    const [from, to] = [Math.max(start + index * HOUR, now), start + (index + 1) * HOUR];
    const entries = stepsWithin(steps, from, to).map(({ entry }) => entry);
    const [wettest] = entries.sort((a, b) => (b.precipitationRate ?? 0) - (a.precipitationRate ?? 0));
    return (
      wettest && { ...wettest, precipitation: totalsOf(steps, from, to, DEFAULT_WET_SHARE).precipitation }
    );
  });
  return slots.slice(0, slots.findLastIndex(Boolean) + 1);
}

export function cardDays(report: Report, wording: Wording): CardDay[] {
  const days = daysFromToday(report, wording.now, MOST_DAYS).filter((day) => day !== undefined);
  const levelOf = scaleOver(days.flatMap(({ low, high }) => [low, high]));
  return days.map((day) => ({
    ...cardWeather(day, wording.language),
    label: wording.day(day.date),
    low: wording.degrees(day.low),
    high: wording.degrees(day.high),
    chance: day.precipitationProbability ? wording.amount(day.precipitationProbability, 'percent') : '',
    span: day.low === null || day.high === null ? null : [levelOf(day.low), levelOf(day.high)],
  }));
}

function scaleOver(temperatures: readonly (number | null)[]): (temperature: number) => number {
  const known = temperatures.filter((value) => value !== null);
  const [lowest, highest] = [Math.min(...known), Math.max(...known)];
  const spread = Math.max(highest - lowest, LEAST_SPREAD);
  return (temperature) => round(0.5 + (temperature - (lowest + highest) / 2) / spread, 3);
}
