import { codeOf, type Condition, hasFog, hasThunder, isChance, precipitationOf } from './condition';
import { PrecipitationType } from './levels';
import type { Measurements } from './measurements';

export const FLAG_NAMES = [
  'precipitating',
  'raining',
  'snowing',
  'thunder',
  'fog',
  'freezing',
  'windy',
  'severe',
] as const;

export type FlagName = (typeof FLAG_NAMES)[number];
export type Flags = Record<FlagName, boolean | null>;

/** Beaufort 6, in m/s. */
const STRONG_BREEZE = 10.8;
/** In mm/h. Services report such traces beside a dry condition; they do not overrule it. */
const TRACE_RATE = 0.1;

export function everyFlag(value: boolean | null): Flags {
  return {
    precipitating: value,
    raining: value,
    snowing: value,
    thunder: value,
    fog: value,
    freezing: value,
    windy: value,
    severe: value,
  };
}

// Reading or writing a flag by a name in a variable is many times slower than these two.

/** In the order of FLAG_NAMES. */
export function listFlags(flags: Flags): (boolean | null)[] {
  const { precipitating, raining, snowing, thunder, fog, freezing, windy, severe } = flags;
  return [precipitating, raining, snowing, thunder, fog, freezing, windy, severe];
}

export function flagsFromList(list: readonly (boolean | null)[]): Flags {
  return {
    precipitating: list[0] ?? null,
    raining: list[1] ?? null,
    snowing: list[2] ?? null,
    thunder: list[3] ?? null,
    fog: list[4] ?? null,
    freezing: list[5] ?? null,
    windy: list[6] ?? null,
    severe: list[7] ?? null,
  };
}

export function flagsOf(
  condition: Condition | null,
  { precipitationRate, windSpeed }: Pick<Measurements, 'precipitationRate' | 'windSpeed'>,
): Flags {
  const flags = condition ? flagsOfCondition(condition) : everyFlag(null);
  if (windSpeed !== null) flags.windy = flags.windy === true || windSpeed >= STRONG_BREEZE;
  if (precipitationRate === null || flags.precipitating) return flags;
  if (flags.precipitating === null) {
    flags.precipitating = flags.raining = precipitationRate > 0;
  } else if (condition && precipitationRate >= TRACE_RATE) {
    setFalling(flags, precipitationOf(condition) ?? PrecipitationType.Rain);
  }
  return flags;
}

function flagsOfCondition(condition: Condition): Flags {
  // "Windy" does not say that it is dry.
  const flags = everyFlag(codeOf(condition) === 'unknown' ? null : false);
  const falling = precipitationOf(condition);
  const isCertain = !isChance(condition);
  const isRestCertain = isCertain || falling !== null || hasThunder(condition);
  if (isCertain && falling !== null) setFalling(flags, falling);
  if (isCertain && hasThunder(condition)) flags.thunder = true;
  // A Condition has one type, but a thunderstorm's hail comes with rain.
  if (flags.thunder && falling === PrecipitationType.Hail) flags.raining = true;
  if (isCertain && condition.freezing) flags.freezing = true;
  if (isCertain && condition.severe) flags.severe = true;
  if (isRestCertain && hasFog(condition)) flags.fog = true;
  if (isRestCertain && condition.windy) flags.windy = true;
  return flags;
}

export function setFalling(flags: Flags, type: PrecipitationType): void {
  flags.precipitating = true;
  flags.raining = type === PrecipitationType.Rain || type === PrecipitationType.Sleet;
  flags.snowing = type === PrecipitationType.Snow || type === PrecipitationType.Sleet;
}
