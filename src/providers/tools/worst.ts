import { precedence } from '../../model/codes';
import { codeOf, hasFog, hasThunder, type Weather } from '../../model/condition';
import { PrecipitationType } from '../../model/levels';
import { isWet } from './refine';

/** Several conditions at once: the worst, keeping the others' fog, ice, wind and severity. */
export function worstOf(all: readonly (Weather | null)[]): Weather | null {
  if (all.length < 2) return all[0] ?? null;
  const conditions = all.flatMap((weather) => weather?.condition ?? []);
  const [worst] = conditions.toSorted((a, b) => precedence(codeOf(a)) - precedence(codeOf(b)));
  if (!worst) return null;
  return {
    condition: {
      ...worst,
      clouds: (hasFog(worst) ? worst : (conditions.find(hasFog) ?? worst)).clouds,
      freezing: conditions.some(({ freezing }) => freezing),
      windy: conditions.some(({ windy }) => windy),
      severe: conditions.some(({ severe }) => severe),
    },
    isDay: null,
  };
}

/** The same for conditions that hold at the very same time: thunder takes in what falls, and rain with snow is sleet. */
export function allAtOnce(all: readonly (Weather | null)[]): Weather | null {
  const worst = worstOf(all);
  const wet = all.length < 2 ? [] : all.filter(isWet);
  const falling = worstOf(wet)?.condition;
  if (!worst?.condition || !falling) return worst;
  const falls = (type: PrecipitationType): boolean => wet.some((each) => each?.condition?.type === type);
  const isMixed = falls(PrecipitationType.Rain) && falls(PrecipitationType.Snow) && !hasThunder(falling);
  const { level, duration, intensity, drizzle, flurries } = falling;
  const condition = { ...worst.condition, level, duration, intensity, dryThunder: false };
  return {
    ...worst,
    condition: isMixed
      ? { ...condition, type: PrecipitationType.Sleet, drizzle: false, flurries: false }
      : { ...condition, type: falling.type, drizzle, flurries },
  };
}
