import type { Code } from '../../model/codes';

/** For subscribers that take only numbers. They are stored in people's automations, so none may ever change. */
export const CODE_NUMBERS: Readonly<Record<Code, number>> = Object.freeze({
  unknown: 0,
  clear: 1,
  broken_clouds: 2,
  light_clouds: 3,
  heavy_clouds: 4,
  mist: 5,
  fog: 6,
  light_rain_showers: 7,
  light_sleet_showers: 8,
  light_snow_showers: 9,
  light_hail_showers: 10,
  light_rain: 11,
  light_sleet: 12,
  light_snow: 13,
  light_hail: 14,
  heavy_rain_showers: 15,
  heavy_sleet_showers: 16,
  heavy_snow_showers: 17,
  heavy_hail_showers: 18,
  heavy_rain: 19,
  heavy_sleet: 20,
  heavy_snow: 21,
  heavy_hail: 22,
  thunderstorm: 23,
});
