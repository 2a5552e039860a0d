import { precedence } from '../../model/codes';
import { codeOf, hasFog, type Weather } from '../../model/condition';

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
