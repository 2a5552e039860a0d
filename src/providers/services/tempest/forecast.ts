import type { Weather } from '../../../model/condition';
import { MINUTE } from '../../../model/time';
import type { Quantity } from '../../../model/units';
import { readPhrase } from '../../../phrases';
import { codeTable } from '../../tools/code-table';
import { type Convert, fieldReader } from '../../tools/field-map';
import { measure, unitNamed } from '../../tools/numbers';
import type { DayEntry, ReadContext, Reading } from '../../tools/provider';
import { statedTime } from '../../tools/times';
import { type Fields, fieldsAt, rowsAt, textOf } from '../../tools/values';
import * as m from '../../tools/meanings';
import { isWet } from '../../tools/refine';
import { positionOf, zoneOf } from '../../tools/site';
import { middayAfter } from '../../tools/periods';
import { bySetting } from '../../tools/units';

export const codes = codeTable(
  m.byDayAndNight({
    ...m.DARK_SKY_ICONS,
    foggy: m.FOG,
    windy: m.WIND,
    rainy: m.RAIN,
    'possibly-rainy': m.chance(m.RAIN),
    'possibly-sleet': m.chance(m.SLEET),
    'possibly-snow': m.chance(m.SNOW),
    'possibly-thunderstorm': m.chance(m.THUNDERSTORM),
  }),
);

/** A station's observation has the same names. */
export const readValues = fieldReader({
  temperature: 'air_temperature',
  high: 'air_temp_high',
  low: 'air_temp_low',
  apparentTemperature: 'feels_like',
  dewPoint: 'dew_point',
  humidity: 'relative_humidity',
  precipitationProbability: 'precip_probability',
  pressure: ['sea_level_pressure', 'station_pressure'],
  windSpeed: 'wind_avg',
  windGust: 'wind_gust',
  windBearing: 'wind_direction',
  precipitation: 'precip',
  precipitationToday: 'precip_accum_local_day',
  uvIndex: 'uv',
  illuminance: 'brightness',
});

const UNIT_KEYS: Partial<Record<Quantity, string>> = {
  temperature: 'units_temp',
  pressure: 'units_pressure',
  speed: 'units_wind',
  depth: 'units_precip',
};

const SYSTEMS = {
  metric: {},
  imperial: { temperature: '°F', pressure: 'inHg', speed: 'mph', depth: 'in' },
} as const;

function speedOfFeetAMinute(raw: unknown): number | null {
  const speed = measure(raw, 'speed', 'ft/s');
  return speed === null ? null : speed / 60;
}

function converter(units: Fields, context: ReadContext): Convert {
  const unstated = bySetting(SYSTEMS, context);
  return (raw, quantity, path) => {
    const name = units[UNIT_KEYS[quantity] ?? ''];
    if (name === 'lfm') return speedOfFeetAMinute(raw);
    const unit = unitNamed(quantity, name);
    return unit === null ? unstated(raw, quantity, path) : measure(raw, quantity, unit);
  };
}

/** One icon stands for "Very Light Rain", "Rain Likely" and "Heavy Rain" alike. */
function inWords(pictured: Weather | null, words: unknown): Weather | null {
  const said = isWet(pictured) ? readPhrase(textOf(words) ?? '', 'en') : null;
  return pictured && said && isWet(said) ? { ...pictured, condition: said.condition } : pictured;
}

export function readForecast(reply: Fields, context: ReadContext): Reading {
  const convert = converter(fieldsAt(reply.units), context);
  const entryOf = (row: Fields): DayEntry => ({
    time: statedTime(row.time) ?? middayAfter(row.day_start_local),
    weather: context.code((icon) => inWords(codes(icon), row.conditions), row.icon),
    ...readValues(row, convert),
  });
  return {
    current: entryOf(fieldsAt(reply.current_conditions)),
    hourly: rowsAt(reply.forecast, 'hourly').map(entryOf),
    daily: rowsAt(reply.forecast, 'daily').map(entryOf),
    ...positionOf(reply),
    timeZone: zoneOf(reply.timezone, reply.timezone_offset_minutes, MINUTE),
  };
}
