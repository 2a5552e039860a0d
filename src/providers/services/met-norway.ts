import { memoize } from '../../model/bounded-maps';
import { HOUR } from '../../model/time';
import { readMetAlerts } from '../alerts/met-norway';
import { metNowcast } from '../nowcasts/met-norway';
import { codeTable } from '../tools/code-table';
import { fieldReader } from '../tools/field-map';
import type { Entry, Provider, ReadContext } from '../tools/provider';
import { timeOf } from '../tools/times';
import { type Fields, fieldsAt, isFields, rowsAt, valueAt } from '../tools/values';
import * as m from '../tools/meanings';
import { positionOfFeature } from '../tools/site';

const KINDS = { rain: m.RAIN, sleet: m.SLEET, snow: m.SNOW };

/** A symbol's name is its meaning: strength, kind, showers, thunder. */
const FALLING = Object.entries(KINDS)
  .flatMap(([name, meaning]): [string, m.Known][] => [
    [`light${name}`, m.light(meaning)],
    [name, meaning],
    [`heavy${name}`, m.heavy(meaning)],
  ])
  .flatMap(([name, meaning]): [string, m.Known][] => [
    [name, meaning],
    [`${name}showers`, m.showers(meaning)],
    [`${name}andthunder`, m.thunder(meaning)],
    [`${name}showersandthunder`, m.thunder(m.showers(meaning))],
  ]);

const SYMBOLS: Readonly<Record<string, m.Known>> = {
  clearsky: m.CLEAR,
  fair: m.MOSTLY_CLEAR,
  partlycloudy: m.PARTLY_CLOUDY,
  cloudy: m.CLOUDY,
  fog: m.FOG,
  ...Object.fromEntries(FALLING),
  // The service really sends these two with a doubled s.
  lightssleetshowersandthunder: m.thunder(m.light(m.showers(m.SLEET))),
  lightssnowshowersandthunder: m.thunder(m.light(m.showers(m.SNOW))),
};

const symbols = codeTable(m.byDayAndNight(SYMBOLS));

/** In polar twilight the sun stays below the horizon. */
const codes = memoize((code: string) => symbols(code.replace(/polar.?twilight/i, 'night')));

const readInstant = fieldReader({
  temperature: 'air_temperature',
  apparentTemperature: 'apparent_air_temperature',
  dewPoint: 'dew_point_temperature',
  humidity: 'relative_humidity',
  cloudCover: 'cloud_area_fraction',
  pressure: 'air_pressure_at_sea_level',
  windSpeed: 'wind_speed',
  windGust: 'wind_speed_of_gust',
  windBearing: 'wind_from_direction',
  precipitationRate: 'precipitation_rate',
  uvIndex: 'ultraviolet_index_clear_sky',
});

const readPeriod = fieldReader({
  precipitation: 'details.precipitation_amount',
  precipitationProbability: 'details.probability_of_precipitation',
});

const PERIOD_HOURS = [1, 6, 12];

/** The periods of a step overlap. The one that reaches to the next step is read, and only that far. */
function stepOf(row: Fields, next: Fields | undefined, context: ReadContext): Entry {
  const time = timeOf(row.time);
  const data = fieldsAt(row.data);
  const gap = ((timeOf(next?.time) ?? NaN) - (time ?? NaN)) / HOUR;
  const offered = PERIOD_HOURS.filter((length) => isFields(data[`next_${length}_hours`]));
  const hours = offered.find((length) => length >= gap) ?? offered[0] ?? 1;
  const period = data[`next_${hours}_hours`];
  const values = readPeriod(period);
  if (values.precipitation && gap > 0 && gap < hours) values.precipitation *= gap / hours;
  return {
    time,
    weather: context.code(codes, valueAt(period, 'summary', 'symbol_code')),
    ...readInstant(valueAt(data, 'instant', 'details')),
    ...values,
  };
}

export const metNorway: Provider = {
  id: 'met-norway',
  name: 'MET Norway',
  codes,
  read(payload, context) {
    const series = valueAt(payload, 'properties', 'timeseries');
    if (!isFields(valueAt(series, 0, 'data', 'instant'))) return readMetAlerts(payload, context);
    const hourly = rowsAt(series).map((row, index, rows) => stepOf(row, rows[index + 1], context));
    const isNowcast = 'radar_coverage' in fieldsAt(payload, 'properties', 'meta');
    return { ...(isNowcast ? metNowcast(hourly, context.now) : { hourly }), ...positionOfFeature(payload) };
  },
};
