import { codeTable } from '../../tools/code-table';
import * as m from '../../tools/meanings';

const SHOWERS = m.under('partly-cloudy', m.showers(m.RAIN));

const LETTERS: Readonly<Record<string, m.Known>> = {
  a: m.CLEAR,
  b: m.PARTLY_CLOUDY,
  c: m.OVERCAST,
  d: m.under('partly-cloudy', m.FOG),
  f: m.light(SHOWERS),
  g: m.thunder(SHOWERS),
  h: SHOWERS,
  i: m.under('partly-cloudy', m.showers(m.SNOW)),
  j: m.FEW_CLOUDS,
  k: m.light(SHOWERS),
  l: m.RAIN,
  m: m.light(m.RAIN),
  n: m.MIST,
  o: m.PARTLY_CLOUDY,
  p: m.CLOUDY,
  q: m.RAIN,
  r: m.MOSTLY_CLOUDY,
  s: m.showers(m.THUNDERSTORM),
  t: m.heavy(m.SNOW),
  u: m.under('partly-cloudy', m.light(m.showers(m.SNOW))),
  v: m.light(m.SNOW),
  w: m.SLEET,
};

/** The name of an icon's file is a letter, which is doubled at night. */
export const codes = codeTable(
  Object.fromEntries(
    Object.entries(LETTERS).flatMap(([letter, meaning]) => [
      [letter, m.day(meaning)],
      [letter + letter, m.night(meaning)],
    ]),
  ),
);
