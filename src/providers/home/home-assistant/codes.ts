import { codeTable } from '../../tools/code-table';
import * as m from '../../tools/meanings';

export const codes = codeTable({
  'clear-night': m.night(m.CLEAR),
  cloudy: m.CLOUDY,
  exceptional: { unusual: true },
  fog: m.FOG,
  hail: m.HAIL,
  lightning: m.DRY_THUNDER,
  'lightning-rainy': m.THUNDERSTORM,
  partlycloudy: m.PARTLY_CLOUDY,
  pouring: m.heavy(m.RAIN),
  rainy: m.RAIN,
  snowy: m.SNOW,
  'snowy-rainy': m.SLEET,
  // Some integrations say this at night too.
  sunny: m.CLEAR,
  windy: m.WIND,
  'windy-variant': m.windy(m.CLOUDY),
  unavailable: null,
  unknown: null,
});
