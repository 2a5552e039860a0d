import { FLAG_NAMES, type Flags } from '../model/flags';
import type { Report } from '../model/report';

export const FALLING_FLAGS = ['precipitating', 'raining', 'snowing'] as const;

/** The flags that a sensor stated. Those that parse drew from its measurements must not outlive them. */
export function statedFlagsIn({
  flags,
  condition,
  precipitationRate,
  windSpeed,
  lightningDistance,
  temperature,
}: Report): Partial<Flags> {
  if (condition !== null) return {};
  const switches: Partial<Flags> = {};
  for (const name of FLAG_NAMES) if (flags[name] !== null) switches[name] = flags[name];
  if (windSpeed !== null) delete switches.windy;
  if (lightningDistance !== null) delete switches.thunder;
  if (flags.precipitating === null) return switches;
  const isByRate = precipitationRate !== null && flags.precipitating === precipitationRate > 0;
  const namesKind = flags.precipitating && temperature === null && flags.snowing !== null;
  for (const name of FALLING_FLAGS)
    switches[name] = isByRate || (name !== 'precipitating' && !namesKind) ? null : flags[name];
  return switches;
}
