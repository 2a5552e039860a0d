import { codeTable } from '../../tools/code-table';
import * as m from '../../tools/meanings';

/** The icons from 0 are for the day, and the same ones from 30 for the night. */
const TWINS: readonly m.Known[] = [
  m.CLEAR,
  m.MOSTLY_CLEAR,
  m.PARTLY_CLOUDY,
  m.MOSTLY_CLOUDY,
  m.MOSTLY_CLOUDY,
  m.PARTLY_CLOUDY,
  m.light(m.showers(m.RAIN)),
  m.light(m.showers(m.SLEET)),
  m.FLURRIES,
  m.showers(m.THUNDERSTORM),
];
const NIGHT = 30;

export const codes = codeTable({
  ...Object.fromEntries(
    TWINS.flatMap((meaning, code) => [
      [code, m.day(meaning)],
      [code + NIGHT, m.night(meaning)],
    ]),
  ),
  10: m.CLOUDY,
  11: m.RAIN,
  12: m.light(m.RAIN),
  13: m.RAIN,
  14: m.freezing(m.RAIN),
  15: m.SLEET,
  16: m.light(m.SNOW),
  17: m.SNOW,
  18: m.heavy(m.SNOW),
  19: m.THUNDERSTORM,
  22: m.PARTLY_CLOUDY,
  23: m.HAZE,
  24: m.FOG,
  25: m.BLOWING_SNOW,
  26: m.FLURRIES,
  27: m.SLEET,
  28: m.DRIZZLE,
  29: null,
  40: m.BLOWING_SNOW,
  41: m.CYCLONE,
  42: m.CYCLONE,
  43: m.WIND,
  44: m.SMOKE,
  45: m.windy(m.DUST),
  46: m.thunder(m.HAIL),
  47: m.thunder(m.windy(m.DUST)),
  48: m.CYCLONE,
});
