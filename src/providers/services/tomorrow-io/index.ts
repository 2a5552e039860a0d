import { HOUR, MINUTE } from '../../../model/time';
import type { Quantity } from '../../../model/units';
import { type Convert, fieldReader, sumOf } from '../../tools/field-map';
import type { DayEntry, Entry, Provider, ReadContext, Reading } from '../../tools/provider';
import { statedTime, timeOf } from '../../tools/times';
import { type Fields, fieldsAt, isFields, rowsAt } from '../../tools/values';
import { reasonOf } from '../../tools/failure';
import { refined, withSureRate } from '../../tools/refine';
import { positionOf, zoneIn, zoneShowing } from '../../tools/site';
import { bySetting, type UnitSystems } from '../../tools/units';
import { codes } from './codes';

/** A day's fields have a suffix. */
const mean = (name: string): string[] => [name, `${name}Avg`];
const peak = (name: string): string[] => [name, `${name}Max`, `${name}Avg`];

const readValues = fieldReader({
  temperature: mean('temperature'),
  high: 'temperatureMax',
  low: 'temperatureMin',
  apparentTemperature: mean('temperatureApparent'),
  dewPoint: mean('dewPoint'),
  humidity: mean('humidity'),
  cloudCover: mean('cloudCover'),
  precipitationProbability: peak('precipitationProbability'),
  pressure: [...mean('pressureSeaLevel'), ...mean('pressureSurfaceLevel')],
  stationPressure: mean('pressureSurfaceLevel'),
  windSpeed: peak('windSpeed'),
  windGust: peak('windGust'),
  windBearing: mean('windDirection'),
  visibility: mean('visibility'),
  uvIndex: peak('uvIndex'),
});

const RATES = ['rainIntensity', 'freezingRainIntensity', 'sleetIntensity', 'snowIntensity'];
/** `Lwe` is the depth once melted. */
const AMOUNTS = ['rainAccumulation', 'snowAccumulationLwe', 'sleetAccumulationLwe', 'iceAccumulationLwe'];
const DAY_AMOUNTS = AMOUNTS.map((name) => `${name}Sum`);

const SYSTEMS: UnitSystems = {
  metric: { distance: 'km' },
  imperial: { temperature: '°F', pressure: 'inHg', speed: 'mph', depth: 'in', rate: 'in/h', distance: 'mi' },
};

/** Between any pressure in inHg and any in hPa. */
const PRESSURE_DIVIDE = 100;
const DAY_START = 6 * HOUR;
/** A step of minutes that is further from now than this is no better than the hour's. */
const MINUTES_REACH = 30 * MINUTE;

type Timelines = Record<'present' | 'minutes' | 'hours' | 'days', Fields[]>;

/** The realtime, forecast and timelines endpoints each arrange the same rows in a way of their own. */
function timelinesOf({ data, timelines }: Fields): Timelines {
  const intervals = (timestep: RegExp): Fields[] =>
    rowsAt(data, 'timelines')
      .filter((timeline) => typeof timeline.timestep === 'string' && timestep.test(timeline.timestep))
      .flatMap((timeline) => rowsAt(timeline.intervals));
  return {
    present: isFields(data) && 'time' in data && isFields(data.values) ? [data] : intervals(/^current$/),
    minutes: [...rowsAt(timelines, 'minutely'), ...intervals(/^\d+m$/)],
    hours: [...rowsAt(timelines, 'hourly'), ...intervals(/^1h$/)],
    days: [...rowsAt(timelines, 'daily'), ...intervals(/^1d$/)],
  };
}

const startOf = (row: Fields | undefined): unknown => row?.time ?? row?.startTime;

function converter(firstRows: readonly Fields[], context: ReadContext): Convert {
  const pressure = firstRows.map(({ values }) => readValues(values).pressure).find(Boolean);
  const told = pressure === undefined ? null : pressure < PRESSURE_DIVIDE ? 'imperial' : 'metric';
  return bySetting(SYSTEMS, context, told ?? context.units);
}

function totalOf(row: Fields, names: readonly string[], quantity: Quantity, convert: Convert): number | null {
  const values = fieldsAt(row.values);
  return sumOf(names.map((name) => (name in values ? convert(values[name], quantity, name) : null)));
}

function entryOf(row: Fields, convert: Convert, context: ReadContext): DayEntry {
  const values = readValues(row.values, convert);
  const { weatherCodeFullDay, weatherCode, weatherCodeMax, weatherCodeDay } = fieldsAt(row.values);
  const code = weatherCodeFullDay ?? weatherCode ?? weatherCodeMax ?? weatherCodeDay;
  return withSureRate({
    time: statedTime(startOf(row)),
    weather: context.code(refined(codes, values), code),
    precipitationRate:
      totalOf(row, ['precipitationIntensity'], 'rate', convert) ?? totalOf(row, RATES, 'rate', convert),
    ...values,
  });
}

/** Where no amounts were asked for, a rate that holds for the hour gives one. */
function hourOf(row: Fields, convert: Convert, context: ReadContext): Entry {
  const hour = entryOf(row, convert, context);
  hour.precipitation = totalOf(row, AMOUNTS, 'depth', convert) ?? hour.precipitationRate;
  return hour;
}

function dayOf(row: Fields, convert: Convert, context: ReadContext): DayEntry {
  const { time, ...day } = entryOf(row, convert, context);
  return {
    ...day,
    time: time && time - DAY_START + 12 * HOUR,
    precipitation: totalOf(row, DAY_AMOUNTS, 'depth', convert),
    precipitationRate: null,
  };
}

function minuteAt(minutes: readonly Fields[], now: number): Fields | undefined {
  const away = (row: Fields): number => Math.abs((timeOf(startOf(row)) ?? 0) - now);
  return minutes.filter((row) => away(row) <= MINUTES_REACH).toSorted((a, b) => away(a) - away(b))[0];
}

function read(payload: unknown, context: ReadContext): Reading | null {
  if (!isFields(payload) || !(isFields(payload.data) || isFields(payload.timelines))) return null;
  const { present, minutes, hours, days } = timelinesOf(payload);
  const firstRows = [present, minutes, hours, days].flatMap((rows) => rows.slice(0, 1));
  if (!firstRows.some(({ values }) => isFields(values))) return null;
  const convert = converter(firstRows, context);
  const current = present[0] ?? minuteAt(minutes, context.now);
  const position = positionOf(payload.location);
  return {
    current: current && entryOf(current, convert, context),
    hourly: hours.map((row) => hourOf(row, convert, context)),
    daily: days.map((row) => dayOf(row, convert, context)),
    ...position,
    timeZone:
      zoneIn(startOf(firstRows[0])) ?? zoneShowing(DAY_START, timeOf(startOf(days[0])), position.longitude),
  };
}

export const tomorrowIo: Provider = {
  id: 'tomorrow-io',
  name: 'Tomorrow.io',
  codes,
  partKeys: ['pressureSurfaceLevel', 'pressureSeaLevel', 'rainIntensity'],
  read,
  readFailure(payload) {
    const { code, type, message } = fieldsAt(payload);
    // An HTTP status, and three more digits.
    return typeof code === 'number' && code >= 400_000 && code < 600_000 ? reasonOf(type, message) : null;
  },
};
