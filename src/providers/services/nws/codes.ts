import { memoize } from '../../../model/bounded-maps';
import type { Weather } from '../../../model/condition';
import { type CodeTable, codeTable } from '../../tools/code-table';
import * as m from '../../tools/meanings';
import { isWet } from '../../tools/refine';
import { worstOf } from '../../tools/worst';

const SKIES = {
  skc: m.CLEAR,
  few: m.MOSTLY_CLEAR,
  sct: m.PARTLY_CLOUDY,
  bkn: m.MOSTLY_CLOUDY,
  ovc: m.OVERCAST,
};

const icons = codeTable({
  ...SKIES,
  ...Object.fromEntries(Object.entries(SKIES).map(([code, sky]) => [`wind_${code}`, m.windy(sky)])),
  rain: m.RAIN,
  rain_showers: m.showers(m.RAIN),
  rain_showers_hi: m.under('partly-cloudy', m.showers(m.RAIN)),
  snow: m.SNOW,
  sleet: m.SLEET,
  rain_snow: m.SLEET,
  rain_sleet: m.SLEET,
  snow_sleet: m.SLEET,
  fzra: m.freezing(m.RAIN),
  rain_fzra: m.freezing(m.RAIN),
  snow_fzra: m.freezing(m.SLEET),
  tsra: m.THUNDERSTORM,
  tsra_sct: m.under('mostly-cloudy', m.THUNDERSTORM),
  tsra_hi: m.under('partly-cloudy', m.THUNDERSTORM),
  tornado: m.CYCLONE,
  hurricane: m.CYCLONE,
  tropical_storm: m.CYCLONE,
  blizzard: m.BLIZZARD,
  dust: m.DUST,
  smoke: m.SMOKE,
  haze: m.HAZE,
  fog: m.FOG,
  hot: m.HEAT_OR_COLD,
  cold: m.HEAT_OR_COLD,
});

/** From this percentage on, the service's own wording drops "likely". */
const CERTAIN = 80;
const ICON_PATH = /(?:^|\/)(day|night)\/([^?]*)/;

/** A code such as `snow`, or `snow,50` with its percentage. */
function partOf(part: string): Weather | null {
  const [code = '', percent] = part.split(',');
  const weather = icons(code);
  const isLessThanCertain = Number(percent) > 0 && Number(percent) < CERTAIN;
  if (!weather?.condition || !isWet(weather) || !isLessThanCertain) return weather;
  return { ...weather, condition: { ...weather.condition, likelihood: Number(percent) / 100 } };
}

/** Also reads a whole icon address, which can hold one code for each half of the period. */
export const codes: CodeTable = memoize((icon) => {
  const [, half, path = icon] = ICON_PATH.exec(icon) ?? [];
  const parts = path.split('/').map(partOf);
  const weather = parts.includes(null) ? null : worstOf(parts);
  return weather && half ? { ...weather, isDay: half === 'day' } : weather;
});
