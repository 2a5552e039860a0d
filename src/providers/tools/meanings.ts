import type { Meaning } from './code-table';
import { type IntensityName, LIKELIHOOD, type Sky } from '../../model/traits';

/** The words that code tables are written in: `thunder(light(showers(RAIN)))`. */

export type Known = NonNullable<Meaning>;
type Modifier = (meaning: Known) => Known;

const adding =
  (traits: Known): Modifier =>
  (meaning) => ({ ...meaning, ...traits });

const at = (intensity: IntensityName): Modifier => adding({ intensity });

export const light = at('light');
export const moderate = at('moderate');
export const heavy = at('heavy');
export const violent = at('violent');
export const showers = adding({ showers: true });
export const thunder = adding({ thunder: true });
export const freezing = adding({ freezing: true });
export const windy = adding({ windy: true });
export const severe = adding({ severe: true });
export const chance = adding({ likelihood: LIKELIHOOD.chance });
export const day = adding({ isDay: true });
export const night = adding({ isDay: false });
export const under = (sky: Sky, meaning: Known): Known => ({ ...meaning, sky });

/** Each code as it is, and with `-day` and `-night` after it. */
export function byDayAndNight(meanings: Readonly<Record<string, Known>>): Record<string, Known> {
  return Object.fromEntries(
    Object.entries(meanings).flatMap(([code, meaning]) => [
      [code, meaning],
      [`${code}-day`, day(meaning)],
      [`${code}-night`, night(meaning)],
    ]),
  );
}

export const CLEAR: Known = { sky: 'clear' };
export const MOSTLY_CLEAR: Known = { sky: 'mostly-clear' };
export const FEW_CLOUDS: Known = { sky: 'few-clouds' };
export const PARTLY_SUNNY: Known = { sky: 'partly-sunny' };
export const PARTLY_CLOUDY: Known = { sky: 'partly-cloudy' };
export const BROKEN_CLOUDS: Known = { sky: 'broken-clouds' };
export const MOSTLY_CLOUDY: Known = { sky: 'mostly-cloudy' };
export const CLOUDY: Known = { sky: 'cloudy' };
export const OVERCAST: Known = { sky: 'overcast' };

export const DRIZZLE: Known = { precipitation: 'drizzle' };
export const RAIN: Known = { precipitation: 'rain' };
/** Rain and snow together, and ice pellets. */
export const SLEET: Known = { precipitation: 'sleet' };
export const FLURRIES: Known = { precipitation: 'flurries' };
export const SNOW: Known = { precipitation: 'snow' };
export const HAIL: Known = { precipitation: 'hail' };
export const THUNDERSTORM = thunder(RAIN);
export const DRY_THUNDER = thunder({});
export const BLOWING_SNOW = windy(light(SNOW));
export const BLIZZARD = severe(windy(heavy(SNOW)));

export const FOG: Known = { fog: 'fog' };
export const MIST: Known = { fog: 'mist' };
export const HAZE: Known = { aerosol: 'haze' };
export const SMOKE: Known = { aerosol: 'smoke' };
export const DUST: Known = { aerosol: 'dust' };

export const WIND = windy({});
/** A tornado, a hurricane or a tropical storm. */
export const CYCLONE = severe(WIND);
export const HEAT_OR_COLD: Known = { unusual: true };

/** The icon names of Dark Sky, which several services took over. */
export const DARK_SKY_ICONS: Readonly<Record<string, Known>> = {
  clear: CLEAR,
  'partly-cloudy': PARTLY_CLOUDY,
  cloudy: CLOUDY,
  fog: FOG,
  wind: WIND,
  rain: RAIN,
  sleet: SLEET,
  snow: SNOW,
  hail: HAIL,
  thunderstorm: THUNDERSTORM,
};
