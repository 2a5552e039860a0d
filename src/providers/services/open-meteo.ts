import { HOUR } from '../../model/time';
import type { Quantity, Unit } from '../../model/units';
import { localDate } from '../../model/zone';
import { openMeteoNowcast } from '../nowcasts/open-meteo';
import { codeTable } from '../tools/code-table';
import { columnReader, type Convert, type FieldMap, fieldReader } from '../tools/field-map';
import { measure, numberOf, unitNamed } from '../tools/numbers';
import type { DayEntry, Entry, Provider, ReadContext, Reading } from '../tools/provider';
import { statedTime } from '../tools/times';
import { booleanOf, type Fields, fieldsAt, isFields, listAt, valueAt } from '../tools/values';
import { reasonOf } from '../tools/failure';
import * as m from '../tools/meanings';
import { positionOf, zoneOf } from '../tools/site';
import { shiftedBack, withPrecipitationShiftedBack } from '../tools/periods';
import { bySetting, type UnitSystems } from '../tools/units';

const codes = codeTable({
  0: m.CLEAR,
  1: m.MOSTLY_CLEAR,
  2: m.PARTLY_CLOUDY,
  3: m.OVERCAST,
  45: m.FOG,
  48: m.freezing(m.FOG),
  51: m.DRIZZLE,
  53: m.moderate(m.DRIZZLE),
  55: m.heavy(m.DRIZZLE),
  56: m.freezing(m.DRIZZLE),
  57: m.heavy(m.freezing(m.DRIZZLE)),
  61: m.light(m.RAIN),
  63: m.RAIN,
  65: m.heavy(m.RAIN),
  66: m.light(m.freezing(m.RAIN)),
  67: m.heavy(m.freezing(m.RAIN)),
  71: m.light(m.SNOW),
  73: m.SNOW,
  75: m.heavy(m.SNOW),
  77: m.light(m.SNOW),
  80: m.light(m.showers(m.RAIN)),
  81: m.showers(m.RAIN),
  82: m.violent(m.showers(m.RAIN)),
  85: m.light(m.showers(m.SNOW)),
  86: m.heavy(m.showers(m.SNOW)),
  95: m.THUNDERSTORM,
  96: m.thunder(m.HAIL),
  97: m.heavy(m.THUNDERSTORM),
  99: m.thunder(m.heavy(m.HAIL)),
});

/** Each list has today's name first, then the older ones. */
const STEP_FIELDS: FieldMap = {
  temperature: ['temperature_2m', 'temperature'],
  apparentTemperature: 'apparent_temperature',
  dewPoint: ['dew_point_2m', 'dewpoint_2m'],
  humidity: ['relative_humidity_2m', 'relativehumidity_2m'],
  cloudCover: ['cloud_cover', 'cloudcover'],
  precipitationProbability: 'precipitation_probability',
  pressure: ['pressure_msl', 'surface_pressure'],
  stationPressure: 'surface_pressure',
  windSpeed: ['wind_speed_10m', 'windspeed_10m', 'windspeed'],
  windGust: ['wind_gusts_10m', 'windgusts_10m'],
  windBearing: ['wind_direction_10m', 'winddirection_10m', 'winddirection'],
  precipitation: 'precipitation',
  visibility: 'visibility',
  uvIndex: 'uv_index',
  solarRadiation: 'shortwave_radiation',
  pm25: 'pm2_5',
  pm10: 'pm10',
};

const DAY_FIELDS: FieldMap = {
  high: 'temperature_2m_max',
  low: 'temperature_2m_min',
  temperature: 'temperature_2m_mean',
  dewPoint: 'dew_point_2m_mean',
  humidity: 'relative_humidity_2m_mean',
  cloudCover: 'cloud_cover_mean',
  precipitationProbability: ['precipitation_probability_max', 'precipitation_probability_mean'],
  pressure: 'pressure_msl_mean',
  windSpeed: ['wind_speed_10m_max', 'windspeed_10m_max'],
  windGust: ['wind_gusts_10m_max', 'windgusts_10m_max'],
  windBearing: ['wind_direction_10m_dominant', 'winddirection_10m_dominant'],
  precipitation: 'precipitation_sum',
  uvIndex: 'uv_index_max',
};

const OF_THE_STEP_BEFORE = [
  'precipitation',
  'precipitationProbability',
  'windGust',
  'solarRadiation',
] as const;

/** In seconds: the time before `current` that its amount covers. */
const USUAL_INTERVAL = 900;

const readPresent = fieldReader(STEP_FIELDS);
const readSteps = columnReader(STEP_FIELDS);
const readDays = columnReader(DAY_FIELDS);

const SYSTEMS: UnitSystems = {
  metric: { speed: 'km/h' },
  imperial: { temperature: '°F', speed: 'mph', depth: 'in', distance: 'ft' },
};

/** All blocks share one choice of units, so an old `current_weather`, which names none, borrows the others'. */
function converter(reply: Fields, context: ReadContext): Convert {
  const labels = Object.keys(reply).flatMap((key) => (key.endsWith('_units') ? [fieldsAt(reply, key)] : []));
  const named: Fields = Object.assign({}, ...labels);
  const labelLike = (quantity: Quantity): unknown =>
    Object.values(named).find((label) => unitNamed(quantity, label) !== null);
  const unstated = bySetting(SYSTEMS, context);
  const units = new Map<string, Unit | null>();
  return (raw, quantity, path) => {
    let unit = units.get(path);
    if (unit === undefined) units.set(path, (unit = unitNamed(quantity, named[path] ?? labelLike(quantity))));
    return unit === null ? unstated(raw, quantity, path) : measure<Quantity>(raw, quantity, unit);
  };
}

/** Only what was asked for is sent, and the service offers variables that look as if they would do. */
function warnOfRequest({ current, hourly, minutely_15: minutes, daily }: Fields, context: ReadContext): void {
  for (const block of [current, hourly ?? minutes, daily]) {
    const names = Object.keys(fieldsAt(block));
    const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
    if (has(/^(rain|showers)(_sum)?$/) && !has(/^precipitation(_sum)?$/))
      context.warn('Rain and showers are not the whole amount. Ask Open-Meteo for precipitation too.');
    if (has(/^(weather_code|temperature_2m)_(?!m(ax|in|ean)$)/))
      context.warn('A reply for several models is not read. Ask Open-Meteo for one model.');
  }
}

function readReply(reply: Fields, context: ReadContext): Reading {
  // Local times all use this one offset, even across a change of the clocks.
  const clock = zoneOf(null, reply.utc_offset_seconds) ?? 'UTC';
  const convert = converter(reply, context);
  const entryOf = (time: unknown, code: unknown, isDay: unknown): DayEntry => ({
    time: statedTime(time, clock),
    weather: context.code(codes, code),
    isDay: booleanOf(isDay),
  });
  const entriesIn = (block: unknown): DayEntry[] => {
    const symbols = listAt(valueAt(block, 'weather_code') ?? valueAt(block, 'weathercode'));
    const daylight = listAt(block, 'is_day');
    return [...listAt(block, 'time')].map((time, index) => entryOf(time, symbols[index], daylight[index]));
  };
  const hours = reply.hourly ?? reply.minutely_15;
  const hourly = shiftedBack(
    withPrecipitationShiftedBack(readSteps(hours, entriesIn(hours), convert)),
    OF_THE_STEP_BEFORE,
  );
  const daily = readDays(reply.daily, entriesIn(reply.daily), convert);
  for (const day of daily) day.date = day.time ? localDate(day.time + 12 * HOUR, clock) : null;
  const present = reply.current ?? reply.current_weather;
  const { time, weather_code: code, weathercode: olderCode, is_day: isDay, interval } = fieldsAt(present);
  const current = Object.assign(entryOf(time, code ?? olderCode, isDay), readPresent(present, convert));
  current.precipitationMinutes = (numberOf(interval) ?? USUAL_INTERVAL) / 60;
  return {
    current: isFields(present) ? completed(current, (code ?? olderCode ?? null) !== null, hourly) : null,
    minutely: openMeteoNowcast(reply, clock, convert),
    hourly,
    daily,
    ...positionOf(reply),
    // GMT is what a request without a zone gets, wherever the place is.
    timeZone:
      (reply.timezone ?? 'GMT') === 'GMT' && clock === '+00:00' ? null : (zoneOf(reply.timezone) ?? clock),
  };
}

/** Only what was asked for is sent. The same model's figures for this hour fill the gaps. */
function completed(current: Entry, hasCode: boolean, hourly: readonly Entry[]): Entry {
  const now = current.time ?? NaN;
  const hour = hourly.findLast(({ time }) => time && time <= now && now < time + HOUR);
  const weather = hasCode ? current.weather : hour?.weather;
  // Object.assign is several times faster than spreads that add fields.
  return Object.assign({}, hour, { precipitation: null }, current, { weather });
}

export const openMeteo: Provider = {
  id: 'open-meteo',
  name: 'Open-Meteo',
  codes,
  partKeys: ['temperature_2m', 'weather_code', 'weathercode'],
  read(payload, context) {
    const reply: unknown = Array.isArray(payload) ? payload[0] : payload;
    if (!isFields(reply) || !('utc_offset_seconds' in reply) || !('generationtime_ms' in reply)) return null;
    if (Array.isArray(payload) && payload.length > 1)
      context.warn('Only the first of several places was read. Put a Split node before this one.');
    warnOfRequest(reply, context);
    return readReply(reply, context);
  },
  readFailure: (payload) => (isFields(payload) && payload.error === true ? reasonOf(payload.reason) : null),
};
