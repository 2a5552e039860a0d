import { alertsIn } from '../../alerts/lists';
import { type Convert, fieldReader, inUnits } from '../../tools/field-map';
import { dateIn } from '../../tools/periods';
import type { AlertEntry, DayEntry, Entry, Provider, ReadContext, Reading } from '../../tools/provider';
import { positionOf, zoneOf } from '../../tools/site';
import { statedTime } from '../../tools/times';
import { bySetting, isKelvins, type UnitSystems } from '../../tools/units';
import { type Fields, fieldsAt, rowsAt, textOf, valueAt } from '../../tools/values';
import { codes } from './codes';

const readValues = fieldReader({
  temperature: 'temp',
  high: 'max_temp',
  low: 'min_temp',
  apparentTemperature: ['app_temp', 'app_max_temp'],
  dewPoint: 'dewpt',
  humidity: 'rh',
  cloudCover: 'clouds',
  precipitationProbability: 'pop',
  pressure: ['slp', 'pres'],
  stationPressure: 'pres',
  windSpeed: 'wind_spd',
  windGust: ['gust', 'wind_gust_spd'],
  windBearing: 'wind_dir',
  precipitation: 'precip',
  visibility: 'vis',
  uvIndex: 'uv',
  solarRadiation: 'solar_rad',
});

const SYSTEMS: UnitSystems = {
  metric: { distance: 'km' },
  imperial: { temperature: '°F', speed: 'mph', depth: 'in', rate: 'in/h', distance: 'mi' },
};

function entryOf(row: Fields, convert: Convert, context: ReadContext): DayEntry {
  return {
    time: statedTime(row.ts ?? row.timestamp_utc ?? row.ob_time),
    date: dateIn(row.valid_date),
    weather: context.code(codes, valueAt(row.weather, 'code')),
    isDay: row.pod === 'd' || row.pod === 'n' ? row.pod === 'd' : null,
    ...readValues(row, convert),
  };
}

/** Outside the hours and days, `precip` is a rate. */
function rateOf(row: Fields, convert: Convert): Entry {
  return { precipitation: null, precipitationRate: convert(row.precip, 'rate', 'precip') };
}

/** A title goes on to say when the alert was issued, and by whom. */
function alertsOf(list: unknown): AlertEntry[] | undefined {
  return alertsIn(list, {
    event: ['title'],
    from: ['onset_utc', 'effective_utc'],
    to: ['ends_utc', 'expires_utc'],
  })?.map((alert) => ({ ...alert, event: textOf(alert.event)?.split(' issued ')[0] }));
}

function read(payload: unknown, context: ReadContext): Reading | null {
  const reply = fieldsAt(payload);
  const first = fieldsAt(reply.data, 0);
  const hasWeather =
    'code' in fieldsAt(first.weather) && ['ts', 'valid_date', 'wind_spd'].some((key) => key in first);
  const isNowcast = !('temp' in first) && 'timestamp_utc' in first && 'precip' in first;
  const isOfAlerts = Array.isArray(reply.alerts) && 'city_name' in reply && 'country_code' in reply;
  if (!hasWeather && !isNowcast && !isOfAlerts) return null;
  const convert = isKelvins(first.temp ?? first.max_temp)
    ? inUnits({ temperature: 'K', distance: 'km' }, context)
    : bySetting(SYSTEMS, context);
  const isCurrent = hasWeather && ('ob_time' in first || 'count' in reply);
  const place = isCurrent ? first : reply;
  const entries = hasWeather ? rowsAt(reply.data).map((row) => entryOf(row, convert, context)) : [];
  const series = 'valid_date' in first ? { daily: entries } : { hourly: entries };
  if (isCurrent && entries.length > 1)
    context.warn('Only the first of several places was read. Ask for one place at a time.');
  return {
    ...(isCurrent ? { current: { ...entries[0], ...rateOf(first, convert) } } : series),
    minutely: rowsAt(isNowcast && !hasWeather ? reply.data : reply.minutely).map((row) => ({
      time: statedTime(row.ts ?? row.timestamp_utc),
      ...rateOf(row, convert),
    })),
    alerts: alertsOf(reply.alerts),
    ...positionOf(place),
    timeZone: zoneOf(place.timezone),
  };
}

export const weatherbit: Provider = { id: 'weatherbit', name: 'Weatherbit', codes, read };
