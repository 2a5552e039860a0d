import type { UnitOptions } from '../../model/chosen-units';
import type { MeasurementName } from '../../model/measurements';
import type { ForecastDay, ForecastHour } from '../../model/report';
import { HOUR, toIso, toTime } from '../../model/time';
import type { HomeAssistantCondition } from './condition';
import { valueIn } from './measurements';
import { type ConditionOverride, conditionWith } from './overrides';

/** One unknown key discards a whole list. The last three are converted only under their `native_` names. */
const KEYS = {
  precipitation: 'precipitation',
  precipitation_probability: 'precipitationProbability',
  humidity: 'humidity',
  cloud_coverage: 'cloudCover',
  pressure: 'pressure',
  uv_index: 'uvIndex',
  wind_bearing: 'windBearing',
  wind_speed: 'windSpeed',
  native_apparent_temperature: 'apparentTemperature',
  native_dew_point: 'dewPoint',
  native_wind_gust_speed: 'windGust',
} as const satisfies Record<string, MeasurementName>;

/** The recorder keeps 16,384 bytes of an entity's attributes, its name and icon among them. */
const MOST_BYTES = 15_000;

export type HomeAssistantForecast = { datetime: string; condition?: HomeAssistantCondition } & Partial<
  Record<keyof typeof KEYS | 'temperature' | 'templow', number>
>;

/** As many entries as fit, from the first on. What is not known is left out. */
export function forecastOf(
  entries: readonly (ForecastHour | ForecastDay)[],
  units: UnitOptions,
  overrides: readonly ConditionOverride[],
): HomeAssistantForecast[] {
  const list: HomeAssistantForecast[] = [];
  let bytes = 0;
  for (const entry of entries) {
    const item = itemOf(entry, units, overrides);
    bytes += JSON.stringify(item).length + 1;
    if (bytes > MOST_BYTES) break;
    list.push(item);
  }
  return list;
}

function itemOf(
  entry: ForecastHour | ForecastDay,
  units: UnitOptions,
  overrides: readonly ConditionOverride[],
): HomeAssistantForecast {
  const isDay = 'date' in entry;
  // The card names a day by the viewer's clock, on which a midnight easily falls into the day before.
  const time = toTime(entry.time) + (isDay ? 12 * HOUR : 0);
  const fields = [
    ['datetime', `${toIso(time).slice(0, 19)}+00:00`],
    ['condition', conditionWith(overrides, entry)],
    ['temperature', valueIn(units, 'temperature', isDay ? entry.high : entry.temperature)],
    ['templow', valueIn(units, 'temperature', isDay ? entry.low : null)],
    ...Object.entries(KEYS).map(([key, name]) => [key, valueIn(units, name, entry[name])]),
  ];
  return Object.fromEntries(fields.filter(([, value]) => value !== null)) as HomeAssistantForecast;
}
