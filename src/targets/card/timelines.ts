import type { Observation, Report } from '../../model/report';
import { HOUR, toTime } from '../../model/time';
import { round } from '../../model/units';
import { zoneOffset } from '../../model/zone';
import { daysFromToday } from '../present';
import type { CardDay, CardHour } from './card';
import { cardWeather, NO_WEATHER } from './weather';
import type { Wording } from './wording';

/** The Summary of an hour will do. Its `time` is the hour's end. */
export type PastHour = Pick<Observation, 'time' | 'condition' | 'isDay' | 'temperature'>;

export const STRIP_HOURS = 24;
const MOST_DAYS = 7;
/** In °C. On a narrower scale, a steady day would look stormy. */
const LEAST_SPREAD = 6;

/** The 24 whole hours before now. An hour of which nothing is known keeps its place, as unknown. */
export function cardHours(history: readonly PastHour[], wording: Wording): CardHour[] {
  const { now, zone, language } = wording;
  const end = now - ((now + zoneOffset(now, zone)) % HOUR);
  const byHoursAgo = new Map(history.map((hour) => [Math.floor((end - toTime(hour.time)) / HOUR), hour]));
  const hours = Array.from({ length: STRIP_HOURS }, (_, index) => byHoursAgo.get(STRIP_HOURS - 1 - index));
  const levelOf = scaleOver(hours.map((hour) => hour?.temperature ?? null));
  return hours.map((hour, index) => {
    const temperature = hour?.temperature ?? null;
    return {
      ...cardWeather(hour ?? NO_WEATHER, language),
      label: wording.hour(end - (STRIP_HOURS - index) * HOUR),
      temperature: wording.degrees(temperature),
      level: temperature === null ? null : levelOf(temperature),
    };
  });
}

export function cardDays(report: Report, wording: Wording): CardDay[] {
  const days = daysFromToday(report, wording.now, MOST_DAYS).filter((day) => day !== undefined);
  const levelOf = scaleOver(days.flatMap(({ low, high }) => [low, high]));
  return days.map((day) => ({
    ...cardWeather(day, wording.language),
    label: wording.day(day.date),
    low: wording.degrees(day.low),
    high: wording.degrees(day.high),
    chance: day.precipitationProbability ? wording.amount(day.precipitationProbability, 'percent', 0) : '',
    span: day.low === null || day.high === null ? null : [levelOf(day.low), levelOf(day.high)],
  }));
}

function scaleOver(temperatures: readonly (number | null)[]): (temperature: number) => number {
  const known = temperatures.filter((value) => value !== null);
  const [lowest, highest] = [Math.min(...known), Math.max(...known)];
  const spread = Math.max(highest - lowest, LEAST_SPREAD);
  return (temperature) => round(0.5 + (temperature - (lowest + highest) / 2) / spread, 3);
}
