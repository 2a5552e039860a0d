import {
  CloudLevel,
  nearestLevel,
  PrecipitationDuration,
  PrecipitationLevel,
  PrecipitationType,
} from './levels';

/** The 23 codes in order of precedence: the first is the worst. */
export const CODES = [
  'thunderstorm',
  'heavy_hail',
  'heavy_snow',
  'heavy_sleet',
  'heavy_rain',
  'heavy_hail_showers',
  'heavy_snow_showers',
  'heavy_sleet_showers',
  'heavy_rain_showers',
  'light_hail',
  'light_snow',
  'light_sleet',
  'light_rain',
  'light_hail_showers',
  'light_snow_showers',
  'light_sleet_showers',
  'light_rain_showers',
  'fog',
  'mist',
  'heavy_clouds',
  'light_clouds',
  'broken_clouds',
  'clear',
] as const;

export type KnownCode = (typeof CODES)[number];
export type Code = KnownCode | 'unknown';

const PRECEDENCE = new Map<unknown, number>(CODES.map((code, rank) => [code, rank]));

export function isKnownCode(value: unknown): value is KnownCode {
  return PRECEDENCE.has(value);
}

/** 0 for the worst code; `unknown` comes last. */
export function precedence(code: Code): number {
  return PRECEDENCE.get(code) ?? CODES.length;
}

export function cloudsCode(level: number): KnownCode {
  return CODES[CODES.length - 1 - nearestLevel(level, CloudLevel.Fog)]!;
}

export function precipitationCode(level: number, duration: number, type: number): KnownCode | null {
  const amount = nearestLevel<PrecipitationLevel>(level, PrecipitationLevel.Heavy);
  if (amount === PrecipitationLevel.None) return null;
  // The 16 precipitation codes count down from heavy_hail: by type, then duration, then level.
  const rank =
    (PrecipitationLevel.Heavy - amount) * 8 +
    (PrecipitationDuration.Steady - nearestLevel(duration, PrecipitationDuration.Steady)) * 4 +
    (PrecipitationType.Hail - nearestLevel(type, PrecipitationType.Hail));
  return CODES[1 + rank]!;
}
