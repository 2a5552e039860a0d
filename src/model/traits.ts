import { CODES, type KnownCode } from './codes';
import type { Aerosol, Condition } from './condition';
import {
  CloudLevel,
  Intensity,
  PrecipitationDuration,
  PrecipitationLevel,
  PrecipitationType,
} from './levels';

const SKIES = {
  clear: { clouds: CloudLevel.Clear, cover: 0 },
  'mostly-clear': { clouds: CloudLevel.Clear, cover: 0.15 },
  'few-clouds': { clouds: CloudLevel.Broken, cover: 0.2 },
  'partly-sunny': { clouds: CloudLevel.Broken, cover: 0.35 },
  'partly-cloudy': { clouds: CloudLevel.Broken, cover: 0.45 },
  'broken-clouds': { clouds: CloudLevel.Broken, cover: 0.6 },
  'mostly-cloudy': { clouds: CloudLevel.Light, cover: 0.75 },
  cloudy: { clouds: CloudLevel.Light, cover: 0.9 },
  overcast: { clouds: CloudLevel.Heavy, cover: 1 },
} as const;

const PRECIPITATION_TYPES = {
  drizzle: PrecipitationType.Rain,
  rain: PrecipitationType.Rain,
  sleet: PrecipitationType.Sleet,
  flurries: PrecipitationType.Snow,
  snow: PrecipitationType.Snow,
  hail: PrecipitationType.Hail,
} as const;

const INTENSITIES = {
  light: Intensity.Light,
  moderate: Intensity.Moderate,
  heavy: Intensity.Heavy,
  violent: Intensity.Violent,
} as const;

export const LIKELIHOOD = { slightChance: 0.2, chance: 0.3, likely: 0.7 } as const;

export type Sky = keyof typeof SKIES;
type SkyValues = { readonly clouds: CloudLevel; readonly cover: number };
export type PrecipitationKind = keyof typeof PRECIPITATION_TYPES;
export type IntensityName = keyof typeof INTENSITIES;

/** Weather in words: the way readers and code tables spell a Condition. */
export interface Traits {
  sky?: Sky;
  precipitation?: PrecipitationKind;
  /** Moderate if absent, but light for drizzle and flurries. */
  intensity?: IntensityName;
  showers?: boolean;
  /** Dry thunder, unless there is `precipitation` too. */
  thunder?: boolean;
  fog?: 'fog' | 'mist';
  aerosol?: Aerosol;
  freezing?: boolean;
  windy?: boolean;
  severe?: boolean;
  unusual?: boolean;
  likelihood?: number;
}

/** Traits in one shape. Reading objects of many shapes would take half of the phrase reader's time. */
export function blankTraits(): Traits {
  return {
    sky: undefined,
    precipitation: undefined,
    intensity: undefined,
    showers: false,
    thunder: false,
    fog: undefined,
    aerosol: undefined,
    freezing: false,
    windy: false,
    severe: false,
    unusual: false,
    likelihood: 1,
  };
}

export function createCondition(traits: Traits): Condition {
  return conditionOfFullTraits(Object.assign(blankTraits(), traits));
}

/** For traits that began as `blankTraits`. */
export function conditionOfFullTraits(traits: Traits): Condition {
  const { precipitation, thunder = false } = traits;
  const isFine = precipitation === 'drizzle' || precipitation === 'flurries';
  const hasLevel = precipitation !== undefined || thunder;
  const usual = isFine ? Intensity.Light : Intensity.Moderate;
  const stated = traits.intensity && INTENSITIES[traits.intensity];
  const intensity = hasLevel ? (stated ?? usual) : Intensity.None;
  const level = Math.min(intensity, PrecipitationLevel.Heavy);
  const sky = traits.sky ? SKIES[traits.sky] : skyUnder(level);
  const isSteady = hasLevel && !isFine && !traits.showers;
  return {
    storm: Number(thunder),
    level,
    duration: isSteady ? PrecipitationDuration.Steady : PrecipitationDuration.Showers,
    type: precipitation ? PRECIPITATION_TYPES[precipitation] : PrecipitationType.Rain,
    clouds: cloudLevel(traits, sky),
    intensity: precipitation ? intensity : Intensity.None,
    cover: sky ? sky.cover : null,
    likelihood: traits.likelihood ?? 1,
    aerosol: traits.fog ? null : (traits.aerosol ?? null),
    drizzle: precipitation === 'drizzle',
    flurries: precipitation === 'flurries',
    freezing: traits.freezing ?? false,
    dryThunder: thunder && !precipitation,
    windy: traits.windy ?? false,
    severe: traits.severe ?? false,
    unusual: traits.unusual ?? false,
  };
}

function skyUnder(level: PrecipitationLevel): SkyValues | undefined {
  if (level === PrecipitationLevel.None) return undefined;
  return level === PrecipitationLevel.Light ? SKIES.cloudy : SKIES.overcast;
}

function cloudLevel({ fog, aerosol }: Traits, sky: SkyValues | undefined): CloudLevel | null {
  if (fog) return fog === 'fog' ? CloudLevel.Fog : CloudLevel.Mist;
  if (sky) return sky.clouds;
  // weather-type reads bare haze as fog.
  return aerosol === 'haze' ? CloudLevel.Fog : null;
}

export const cloudsOf = (sky: Sky): SkyValues => SKIES[sky];

/** The sky for a measured cloud cover, with the steps at whole eighths. */
export function skyOfCover(percent: number): Sky {
  if (percent < 6.25) return 'clear';
  if (percent < 18.75) return 'mostly-clear';
  if (percent < 31.25) return 'few-clouds';
  if (percent < 56.25) return 'partly-cloudy';
  return percent < 93.75 ? 'mostly-cloudy' : 'overcast';
}

/** Snow counts as heavy at this much less water than rain does. */
export const SNOW_WEIGHT = 2.5;

/** The usual bands for rain, in mm/h. */
export function intensityOfRate(rate: number): IntensityName {
  if (rate < 2.5) return 'light';
  if (rate < 7.6) return 'moderate';
  return rate < 50 ? 'heavy' : 'violent';
}

const DRY_CODE_TRAITS: Partial<Record<KnownCode, Traits>> = {
  fog: { fog: 'fog' },
  mist: { fog: 'mist' },
  heavy_clouds: { sky: 'overcast' },
  light_clouds: { sky: 'cloudy' },
  broken_clouds: { sky: 'partly-cloudy' },
  clear: { sky: 'clear' },
};

function traitsOfCode(code: KnownCode): Traits {
  if (code === 'thunderstorm') return { thunder: true, precipitation: 'rain' };
  const [intensity, precipitation, showers] = code.split('_') as [IntensityName, PrecipitationKind, string?];
  return DRY_CODE_TRAITS[code] ?? { intensity, precipitation, showers: showers !== undefined };
}

/** The Condition that each of the 23 codes stands for. */
export const CODE_CONDITIONS = Object.fromEntries(
  CODES.map((code) => [code, createCondition(traitsOfCode(code))]),
) as Readonly<Record<KnownCode, Readonly<Condition>>>;
