import { cloudsCode, type Code, precipitationCode } from './codes';
import { CloudLevel, nearestLevel, PrecipitationType } from './levels';

export const AEROSOLS = ['haze', 'smoke', 'dust'] as const;
export type Aerosol = (typeof AEROSOLS)[number];

/** WeatherType's five numbers as plain data, and what the 23 codes cannot say. A mean leaves fractions. */
export interface Condition {
  /** A StormLevel. */
  storm: number;
  /** A PrecipitationLevel. */
  level: number;
  /** A PrecipitationDuration. */
  duration: number;
  /** A PrecipitationType. */
  type: number;
  /** A CloudLevel, or null where nothing was said of the sky. */
  clouds: number | null;
  /** An Intensity, which tells moderate from heavy. */
  intensity: number;
  /** The covered part of the sky, 0 to 1. */
  cover: number | null;
  /** 0 to 1. Speaks of the precipitation and thunder if there are any, else of the rest. */
  likelihood: number;
  aerosol: Aerosol | null;
  drizzle: boolean;
  flurries: boolean;
  /** Rain, drizzle or fog that ices. Not frost. */
  freezing: boolean;
  /** Nothing falls, although thunder always has a precipitation level, as in weather-type. */
  dryThunder: boolean;
  windy: boolean;
  severe: boolean;
  /** Out of the ordinary without being severe: heat, cold, or a source's bare "exceptional". */
  unusual: boolean;
}

/** What a phrase or a provider's code says. A null condition is "no data". */
export interface Weather {
  readonly condition: Readonly<Condition> | null;
  readonly isDay: boolean | null;
}

export const NO_DATA: Weather = { condition: null, isDay: null };

/** Written out, as spreading the many kinds of object that hold a Condition is several times slower. */
export function copyCondition(condition: Condition): Condition {
  const { storm, level, duration, type, clouds, intensity, cover, likelihood, aerosol } = condition;
  const { drizzle, flurries, freezing, dryThunder, windy, severe, unusual } = condition;
  // prettier-ignore
  return {
    storm, level, duration, type, clouds, intensity, cover, likelihood, aerosol,
    drizzle, flurries, freezing, dryThunder, windy, severe, unusual,
  };
}

export function codeOf(condition: Condition | null): Code {
  if (condition === null) return 'unknown';
  if (hasThunder(condition)) return 'thunderstorm';
  const { level, duration, type, clouds } = condition;
  return precipitationCode(level, duration, type) ?? (clouds === null ? 'unknown' : cloudsCode(clouds));
}

export function hasThunder(condition: Condition): boolean {
  return condition.storm >= 0.5;
}

/** What falls, or may fall; null when dry. */
export function precipitationOf(condition: Condition): PrecipitationType | null {
  if (condition.level < 0.5 || condition.dryThunder) return null;
  return nearestLevel<PrecipitationType>(condition.type, PrecipitationType.Hail);
}

export function cloudLevelOf({ clouds }: Condition): CloudLevel | null {
  return clouds === null ? null : nearestLevel<CloudLevel>(clouds, CloudLevel.Fog);
}

/** Fog or mist of water. Haze shares the code `fog`, as in weather-type, but is not fog. */
export function hasFog(condition: Condition): boolean {
  return condition.aerosol === null && (cloudLevelOf(condition) ?? CloudLevel.Clear) >= CloudLevel.Mist;
}

/** From 80% on, forecasters drop "likely" and just say "rain". */
export function isChance(condition: Condition): boolean {
  return condition.likelihood < 0.8;
}
