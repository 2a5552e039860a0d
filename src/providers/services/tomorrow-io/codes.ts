import { type CodeTable, codeTable } from '../../tools/code-table';
import * as m from '../../tools/meanings';

/** The plain code, then those of a whole day that is also mostly clear, partly cloudy and mostly cloudy. */
const withSkies = (
  meaning: m.Known,
  [plain, clear, partly, mostly]: [number, number, number, number],
): Record<number, m.Known> => ({
  [plain]: meaning,
  [clear]: m.under('mostly-clear', meaning),
  [partly]: m.under('partly-cloudy', meaning),
  [mostly]: m.under('mostly-cloudy', meaning),
});

const fourDigits = codeTable({
  0: null,
  1000: m.CLEAR,
  1100: m.MOSTLY_CLEAR,
  1103: m.PARTLY_SUNNY,
  1101: m.PARTLY_CLOUDY,
  1102: m.MOSTLY_CLOUDY,
  1001: m.CLOUDY,
  ...withSkies(m.MIST, [2100, 2101, 2102, 2103]),
  ...withSkies(m.FOG, [2000, 2106, 2107, 2108]),
  // A light wind is not windy, and says nothing of the sky.
  3000: {},
  3001: m.WIND,
  3002: m.WIND,
  ...withSkies(m.DRIZZLE, [4000, 4203, 4204, 4205]),
  ...withSkies(m.light(m.RAIN), [4200, 4213, 4214, 4215]),
  ...withSkies(m.RAIN, [4001, 4209, 4208, 4210]),
  ...withSkies(m.heavy(m.RAIN), [4201, 4211, 4202, 4212]),
  ...withSkies(m.FLURRIES, [5001, 5115, 5116, 5117]),
  ...withSkies(m.light(m.SNOW), [5100, 5102, 5103, 5104]),
  ...withSkies(m.SNOW, [5000, 5105, 5106, 5107]),
  ...withSkies(m.heavy(m.SNOW), [5101, 5119, 5120, 5121]),
  ...withSkies(m.freezing(m.DRIZZLE), [6000, 6003, 6002, 6004]),
  ...withSkies(m.light(m.freezing(m.RAIN)), [6200, 6205, 6203, 6209]),
  ...withSkies(m.freezing(m.RAIN), [6001, 6213, 6214, 6215]),
  ...withSkies(m.heavy(m.freezing(m.RAIN)), [6201, 6207, 6202, 6208]),
  ...withSkies(m.light(m.SLEET), [7102, 7110, 7111, 7112]),
  ...withSkies(m.SLEET, [7000, 7108, 7107, 7109]),
  ...withSkies(m.heavy(m.SLEET), [7101, 7113, 7114, 7116]),
  ...withSkies(m.THUNDERSTORM, [8000, 8001, 8003, 8002]),
  // Days with two kinds of precipitation.
  5108: m.SLEET,
  5110: m.SLEET,
  5112: m.SLEET,
  5114: m.freezing(m.SLEET),
  5122: m.light(m.SLEET),
  6204: m.freezing(m.DRIZZLE),
  6206: m.light(m.freezing(m.RAIN)),
  6212: m.freezing(m.RAIN),
  6220: m.freezing(m.RAIN),
  6222: m.freezing(m.RAIN),
  7103: m.heavy(m.freezing(m.SLEET)),
  7105: m.SLEET,
  7106: m.freezing(m.SLEET),
  7115: m.SLEET,
  7117: m.SLEET,
});

/** A fifth digit is 0 for the day and 1 for the night. */
export const codes: CodeTable = (code) => {
  if (!/^\d{4}[01]$/.test(code)) return fourDigits(code);
  const weather = fourDigits(code.slice(0, -1));
  return weather && { ...weather, isDay: code.endsWith('0') };
};
