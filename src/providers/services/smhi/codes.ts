import { codeTable } from '../../tools/code-table';
import * as m from '../../tools/meanings';

/** Light, moderate and heavy, one after the other. */
const graded = (code: number, meaning: m.Known): Record<number, m.Known> => ({
  [code]: m.light(meaning),
  [code + 1]: meaning,
  [code + 2]: m.heavy(meaning),
});

export const codes = codeTable({
  1: m.CLEAR,
  2: m.MOSTLY_CLEAR,
  3: m.PARTLY_SUNNY,
  4: m.PARTLY_CLOUDY,
  5: m.CLOUDY,
  6: m.OVERCAST,
  7: m.FOG,
  ...graded(8, m.showers(m.RAIN)),
  11: m.showers(m.THUNDERSTORM),
  ...graded(12, m.showers(m.SLEET)),
  ...graded(15, m.showers(m.SNOW)),
  ...graded(18, m.RAIN),
  21: m.DRY_THUNDER,
  ...graded(22, m.SLEET),
  ...graded(25, m.SNOW),
});
