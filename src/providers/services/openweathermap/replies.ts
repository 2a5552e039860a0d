import { HOUR } from '../../../model/time';
import type { UnitSystem } from '../../../model/units';
import { alertsIn } from '../../alerts/lists';
import { fieldReader, inUnits, sumOf } from '../../tools/field-map';
import { numberOf } from '../../tools/numbers';
import type { AlertEntry, DayEntry, Entry, ReadContext, Reading } from '../../tools/provider';
import { statedTime } from '../../tools/times';
import { type Fields, fieldsAt, isFields, rowsAt, textOf, valueAt } from '../../tools/values';
import { isWet, refined } from '../../tools/refine';
import { positionOf, zoneOf } from '../../tools/site';
import { shiftedBack, withPrecipitationShiftedBack } from '../../tools/periods';
import { bySetting, isKelvins, type UnitSystems } from '../../tools/units';
import { allAtOnce } from '../../tools/worst';
import { codes } from './codes';

/** The products name the same values in three ways: nested, flat, and by the part of the day. */
const readValues = fieldReader({
  temperature: ['main.temp', 'temp.day', 'temp'],
  high: 'temp.max',
  low: 'temp.min',
  apparentTemperature: ['main.feels_like', 'feels_like.day', 'feels_like'],
  dewPoint: ['dew_point', 'main.dew_point'],
  humidity: ['main.humidity', 'humidity'],
  cloudCover: ['clouds.all', 'clouds'],
  precipitationProbability: { pop: 'fraction' },
  pressure: ['main.pressure', 'pressure'],
  stationPressure: 'main.grnd_level',
  windSpeed: ['wind.speed', 'wind_speed', 'speed'],
  windGust: ['wind.gust', 'wind_gust', 'gust'],
  windBearing: ['wind.deg', 'wind_deg', 'deg'],
  visibility: 'visibility',
  uvIndex: 'uvi',
});

const SYSTEMS: UnitSystems = { metric: {}, imperial: { temperature: '°F', speed: 'mph' } };

export function isRow(row: unknown): row is Fields {
  return isFields(row) && 'dt' in row && Array.isArray(row.weather) && ('main' in row || 'temp' in row);
}

export function isDayOfIcon(icon: unknown): boolean | null {
  const part = textOf(icon)?.at(-1);
  return part === 'd' || part === 'n' ? part === 'd' : null;
}

/** Millimetres in every unit system. */
function amountOf(fall: unknown): number | null {
  return numberOf(isFields(fall) ? (fall['1h'] ?? fall['3h']) : fall);
}

function entriesOf(rows: readonly Fields[], system: UnitSystem | null, context: ReadContext): DayEntry[] {
  const isStandard = rows.some((row) => isKelvins(readValues(row).temperature));
  const convert = isStandard ? inUnits({ temperature: 'K' }, context) : bySetting(SYSTEMS, context, system);
  return rows.map((row) => {
    const amount = sumOf([amountOf(row.rain), amountOf(row.snow)]);
    const table = refined(codes, { isMeasuredWet: Boolean(amount) });
    const weather = allAtOnce(rowsAt(row.weather).map(({ id }) => context.code(table, id)));
    const isDry = weather?.condition && !isWet(weather);
    return {
      time: statedTime(row.dt),
      weather,
      isDay: isDayOfIcon(valueAt(row.weather, 0, 'icon')),
      precipitation: amount ?? (isDry ? 0 : null),
      ...readValues(row, convert),
    };
  });
}

/** Amounts are those of the period before each step, so a first step that is still ahead tells of the present. */
function stepsOf(entries: readonly Entry[], now: number): Entry[] {
  const [first, second] = entries;
  const lead: Entry[] = [];
  if (first?.time && first.time > now) {
    const length = second?.time ? second.time - first.time : 3 * HOUR;
    lead.push({ time: first.time - length, weather: first.weather });
  }
  return shiftedBack(withPrecipitationShiftedBack([...lead, ...entries]), [
    'precipitation',
    'precipitationProbability',
  ]);
}

function siteOf(place: Fields): Reading {
  return {
    ...positionOf(place.coord ?? place),
    timeZone: zoneOf(place.timezone, place.timezone_offset ?? place.timezone),
  };
}

const PLACE_KEYS = ['lat', 'lon', 'timezone', 'timezone_offset'];
const isPlaceAnd = (reply: Fields, blocks: readonly string[]): boolean =>
  Object.keys(reply).every((key) => PLACE_KEYS.includes(key) || blocks.includes(key));

/** A request can exclude all but the minutes and the alerts. */
function isOneCallWithoutRows(reply: Fields): boolean {
  return 'timezone_offset' in reply && isPlaceAnd(reply, ['minutely', 'alerts']);
}

/** One Call leaves out an empty list. A reply with only forecasts has more likely excluded it. */
function alertsOf(reply: Fields): AlertEntry[] | undefined {
  const none = 'current' in reply || isPlaceAnd(reply, []) ? [] : undefined;
  return alertsIn(reply.alerts, { event: ['event'], from: ['start'], to: ['end'] }) ?? none;
}

/** Any of the API's replies. `system` serves where the temperatures are not in kelvins. */
export function readReply(reply: Fields, system: UnitSystem | null, context: ReadContext): Reading | null {
  const read = (rows: readonly Fields[]): DayEntry[] => entriesOf(rows, system, context);
  if (isRow(reply) && 'main' in reply) return { ...siteOf(reply), current: read([reply])[0] };
  const first = valueAt(reply.list, 0);
  if (isRow(first)) {
    // The replies for a group of cities have this shape too, but their rows are places, not times.
    if ('coord' in first) {
      if (rowsAt(reply.list).length > 1)
        context.warn('Only the first of several places was read. Ask for one place at a time.');
      return readReply(first, system, context);
    }
    const entries = read(rowsAt(reply.list));
    const forecast = 'main' in first ? { hourly: stepsOf(entries, context.now) } : { daily: entries };
    return { ...siteOf(fieldsAt(reply.city)), ...forecast };
  }
  // One Call's time machine has `data` in place of `current`.
  const present = reply.current ?? ('timezone_offset' in reply ? valueAt(reply.data, 0) : null);
  const hasRows = [present, valueAt(reply.hourly, 0), valueAt(reply.daily, 0)].some(isRow);
  if (!hasRows && !isOneCallWithoutRows(reply)) return null;
  return {
    ...siteOf(reply),
    current: isFields(present) ? read([present])[0] : null,
    alerts: alertsOf(reply),
    // In mm/h in every unit system.
    minutely: rowsAt(reply.minutely).map(({ dt, precipitation }) => ({
      time: statedTime(dt),
      precipitationRate: numberOf(precipitation),
    })),
    hourly: read(rowsAt(reply.hourly)),
    daily: read(rowsAt(reply.daily)),
  };
}
