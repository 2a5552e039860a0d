import { codeOf, type Condition, hasFog, hasThunder, isChance, precipitationOf } from './condition';
import { PrecipitationType } from './levels';
import type { Measurements } from './measurements';
import { type Air, fallingTypeIn } from './wet-bulb';

/** Saved windows hold flags in this order, so a new one goes at the end. */
export const FLAG_NAMES = [
  'precipitating',
  'raining',
  'snowing',
  'thunder',
  'fog',
  'freezing',
  'windy',
  'severe',
  'sunny',
] as const;

export type FlagName = (typeof FLAG_NAMES)[number];
export type Flags = Record<FlagName, boolean | null>;

/** Beaufort 6, in m/s. */
const STRONG_BREEZE = 10.8;
/** In mm/h. Services report such traces beside a dry condition; they do not overrule it. */
export const TRACE_RATE = 0.1;

const [UNKNOWN_FLAGS, ALL_OFF, ALL_ON] = [null, false, true].map((value) =>
  Object.fromEntries(FLAG_NAMES.map((name) => [name, value])),
) as [Flags, Flags, Flags];

export function isFlagName(name: unknown): name is FlagName {
  return FLAG_NAMES.includes(name as FlagName);
}

export function everyFlag(value: boolean | null): Flags {
  return { ...(value === null ? UNKNOWN_FLAGS : value ? ALL_ON : ALL_OFF) };
}

export function flagsOf(
  condition: Condition | null,
  measured: Air & Pick<Measurements, 'precipitationRate' | 'windSpeed'>,
): Flags {
  const { precipitationRate, windSpeed } = measured;
  const flags = condition ? flagsOfCondition(condition) : everyFlag(null);
  if (windSpeed !== null) flags.windy = flags.windy === true || windSpeed >= STRONG_BREEZE;
  if (precipitationRate === null || flags.precipitating) return flags;
  if (flags.precipitating === null) {
    flags.precipitating = flags.raining = false;
    if (precipitationRate > 0) setMeasuredFalling(flags, measured);
  } else if (condition && precipitationRate >= TRACE_RATE) {
    setFalling(flags, precipitationOf(condition) ?? fallingTypeIn(measured));
  }
  return flags;
}

function flagsOfCondition(condition: Condition): Flags {
  // "Windy" does not say that it is dry.
  const flags = everyFlag(codeOf(condition) === 'unknown' ? null : false);
  // Words for the sky do not tell whether a cloud is in front of the sun.
  flags.sunny = null;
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

/** For what a gauge catches. With no temperature it is taken for rain, but snow is not ruled out. */
export function setMeasuredFalling(flags: Flags, air: Air): void {
  if (air.temperature === null) flags.precipitating = flags.raining = true;
  else setFalling(flags, fallingTypeIn(air));
}
