import type { FlagName, Flags } from './flags';

/** The flags that a source gives by name, as a rain sensor does. */
export type StatedFlags = Partial<Flags>;

/** In km. Thunder is heard about this far. */
const THUNDER_RANGE = 15;

/**
 * Adds what a source states to the flags that its condition and measurements gave. On wins over off, since a
 * wet sensor knows of rain before the gauge does. `lightningDistance` is that of a recent strike.
 */
export function addStatedFlags(flags: Flags, stated: StatedFlags, lightningDistance: number | null): void {
  const { precipitating, raining, snowing } = stated;
  for (const key in stated) {
    const name = key as FlagName;
    flags[name] ||= stated[name] ?? flags[name];
  }
  if (lightningDistance !== null && lightningDistance <= THUNDER_RANGE) flags.thunder = true;
  if (raining || snowing) {
    flags.precipitating = true;
    // A source that names what falls knows better than a rate does.
    flags.raining = raining ?? false;
    flags.snowing = snowing ?? false;
  } else if (precipitating === false || raining === false) {
    flags.precipitating ??= false;
    flags.raining ??= false;
  }
}

/** Whether something is said to fall, but not what. */
export function isWetWithoutKind({ precipitating, raining, snowing }: StatedFlags): boolean {
  return precipitating === true && !raining && !snowing;
}
