import { codeTable } from '../../tools/code-table';
import * as m from '../../tools/meanings';

const SHOWERS = m.showers(m.RAIN);

/** The app's `icon_descriptor`, which says "sunny" at night too. */
export const codes = codeTable({
  sunny: m.CLEAR,
  clear: m.CLEAR,
  mostly_sunny: m.MOSTLY_CLEAR,
  partly_cloudy: m.PARTLY_CLOUDY,
  cloudy: m.CLOUDY,
  fog: m.FOG,
  haze: m.HAZE,
  hazy: m.HAZE,
  dust: m.DUST,
  dusty: m.DUST,
  frost: m.HEAT_OR_COLD,
  wind: m.WIND,
  windy: m.WIND,
  light_shower: m.light(SHOWERS),
  light_showers: m.light(SHOWERS),
  shower: SHOWERS,
  showers: SHOWERS,
  heavy_shower: m.heavy(SHOWERS),
  heavy_showers: m.heavy(SHOWERS),
  light_rain: m.light(m.RAIN),
  rain: m.RAIN,
  snow: m.SNOW,
  storm: m.THUNDERSTORM,
  storms: m.THUNDERSTORM,
  cyclone: m.CYCLONE,
  tropical_cyclone: m.CYCLONE,
});
