import { hasFog, precipitationOf } from '../model/condition';
import type { Observation } from '../model/report';
import { LUX_PER_WATT } from '../model/units';

/** In W/m². Under an overcast sky a level sensor seldom sees more. */
const BRIGHT = 300;
/** The covered part of the sky. */
const MOSTLY_CLEAR = 0.4;
const HIGH_UV = 4;

/**
 * Whether the sun shines, by the best sign that there is. Only a station that knows where it stands sets
 * `flags.sunny`, but blinds should also work with a bare light sensor, or with a weather service.
 */
export function isSunny(observation: Observation): boolean | null {
  const { flags, isDay, solarRadiation, illuminance, cloudCover, condition, uvIndex } = observation;
  if (flags.sunny !== null) return flags.sunny;
  if (isDay === false) return false;
  const light = illuminance === null ? solarRadiation : illuminance / LUX_PER_WATT;
  if (light !== null) return light > BRIGHT;
  if (flags.precipitating || (condition && (hasFog(condition) || precipitationOf(condition) !== null)))
    return false;
  const cover = cloudCover === null ? (condition?.cover ?? null) : cloudCover / 100;
  if (cover !== null && cover > MOSTLY_CLEAR) return false;
  // A clear sky is no sunshine unless it is known to be day.
  if (cover !== null && isDay) return true;
  return uvIndex === null ? null : uvIndex >= HIGH_UV;
}
