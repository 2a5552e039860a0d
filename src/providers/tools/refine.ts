import {
  codeOf,
  type Condition,
  hasThunder,
  isChance,
  precipitationOf,
  type Weather,
} from '../../model/condition';
import { Intensity, PrecipitationType } from '../../model/levels';
import {
  cloudsOf,
  createCondition,
  type IntensityName,
  intensityOfRate,
  skyOfCover,
  SNOW_WEIGHT,
} from '../../model/traits';
import type { CodeTable } from './code-table';
import type { Entry } from './provider';

/** What a payload says beside its code. */
interface Details {
  cloudCover?: number | null;
  /** In mm/h, for services whose codes say what falls but not how hard. */
  rate?: number | null;
  intensity?: IntensityName | null;
  /** Whether the precipitation freezes on the ground. */
  isFreezing?: boolean;
  /** An amount beside a code for thunder alone. */
  isMeasuredWet?: boolean;
  /** In percent, for services whose codes do not say that what they name may well not fall. */
  chance?: number | null;
  /** For services that take a missing cloud cover for 0, and so call the sky clear. */
  isSkyUnseen?: boolean;
}

/** The table, with the sky that "wind" leaves open and the intensity that "rain" leaves open filled in. */
export function refined(table: CodeTable, details: Details): CodeTable {
  return (code) => {
    const weather = table(code);
    const condition = weather?.condition;
    if (!condition) return weather;
    if (details.isSkyUnseen && codeOf(condition) === 'clear') return { ...weather, condition: null };
    const finer = withSky(withStated(withIntensity(withRain(condition, details), details), details), details);
    return finer === condition ? weather : { condition: finer, isDay: weather.isDay };
  };
}

function withStated(condition: Condition, { isFreezing = false, chance }: Details): Condition {
  if (!(isFreezing || chance) || precipitationOf(condition) === null) return condition;
  const likelihood = chance ? chance / 100 : condition.likelihood;
  return { ...condition, freezing: condition.freezing || isFreezing, likelihood };
}

function withRain(condition: Condition, { rate, isMeasuredWet = Boolean(rate) }: Details): Condition {
  if (!condition.dryThunder || !isMeasuredWet) return condition;
  return { ...condition, dryThunder: false, intensity: condition.level };
}

function withSky(condition: Condition, { cloudCover }: Details): Condition {
  if (condition.clouds !== null || typeof cloudCover !== 'number') return condition;
  const { clouds, cover } = cloudsOf(skyOfCover(cloudCover));
  return { ...condition, clouds, cover };
}

function withIntensity(condition: Condition, details: Details): Condition {
  if (condition.intensity !== Intensity.Moderate || hasThunder(condition)) return condition;
  const weight = precipitationOf(condition) === PrecipitationType.Snow ? SNOW_WEIGHT : 1;
  const name = details.intensity ?? (details.rate ? intensityOfRate(details.rate * weight) : null);
  if (name === null) return condition;
  const { intensity, level } = createCondition({ precipitation: 'rain', intensity: name });
  return { ...condition, intensity, level };
}

export function isWet(weather: Weather | null | undefined): boolean {
  return Boolean(weather?.condition && precipitationOf(weather.condition) !== null);
}

/** A rate sets the flags, so one that is only a possibility, beside a condition that does not bear it out, goes. */
export function withSureRate(entry: Entry): Entry {
  const { precipitationRate, precipitationProbability, weather } = entry;
  const isBorneOut = weather?.condition && isWet(weather) && !isChance(weather.condition);
  const isDoubtful = precipitationRate && (precipitationProbability ?? 100) < 100 && !isBorneOut;
  return isDoubtful ? { ...entry, precipitationRate: null } : entry;
}
