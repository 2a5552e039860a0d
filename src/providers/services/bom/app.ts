/** The replies that the Bureau's own app is given. */
import { toIso } from '../../../model/time';
import { alertsIn } from '../../alerts/lists';
import { fieldReader } from '../../tools/field-map';
import { dateIn, middayAfter } from '../../tools/periods';
import type { DayEntry, ReadContext, Reading } from '../../tools/provider';
import { refined } from '../../tools/refine';
import { zoneShowing } from '../../tools/site';
import { statedTime, timeOf } from '../../tools/times';
import { booleanOf, type Fields, fieldsAt, isFields, rowsAt, textOf, valueAt } from '../../tools/values';
import { codes } from './codes';

const readValues = fieldReader({
  temperature: 'temp',
  high: 'temp_max',
  low: 'temp_min',
  apparentTemperature: 'temp_feels_like',
  dewPoint: 'dew_point',
  humidity: ['humidity', 'relative_humidity'],
  precipitationProbability: 'rain.chance',
  windSpeed: { 'wind.speed_kilometre': 'km/h' },
  windGust: { 'gust.speed_kilometre': 'km/h', 'wind.gust_speed_kilometre': 'km/h' },
  windBearing: 'wind.direction',
  // The low end of the range is what falls with an even chance.
  precipitation: 'rain.amount.min',
  precipitationTotal: 'rain_since_9am',
  uvIndex: ['uv.max_index', 'uv'],
});

/** The middle of Australia. */
const LONGITUDE = 135;

function entryOf(row: Fields, context: ReadContext): DayEntry {
  const values = readValues(row);
  const table = refined(codes, { chance: values.precipitationProbability });
  const isNight = booleanOf(row.is_night);
  return {
    time: statedTime(row.time),
    weather: context.code(table, row.icon_descriptor),
    isDay: isNight === null ? null : !isNight,
    ...values,
  };
}

/** A day's `date` is its local midnight, which is the day before in UTC. */
function dayOf(row: Fields, context: ReadContext): DayEntry {
  const midday = middayAfter(row.date);
  return { ...entryOf(row, context), date: midday === null ? null : dateIn(toIso(midday)) };
}

export function readAppReply(payload: unknown, context: ReadContext): Reading | null {
  const { metadata, data } = fieldsAt(payload);
  if (!isFields(metadata)) return null;
  if (isFields(data) && ('temp_feels_like' in data || 'rain_since_9am' in data)) {
    const time = statedTime(metadata.observation_time ?? metadata.issue_time);
    return { current: { time, ...readValues(data) }, station: textOf(valueAt(data.station, 'bom_id')) };
  }
  const rows = rowsAt(data);
  const [first = {}] = rows;
  if ('icon_descriptor' in first) {
    if ('time' in first) return { hourly: rows.map((row) => entryOf(row, context)) };
    return {
      daily: rows.map((row) => dayOf(row, context)),
      timeZone: zoneShowing(0, timeOf(first.date), LONGITUDE),
    };
  }
  // Of the app's lists, only that of the warnings is often empty.
  const hasNoWarnings = Array.isArray(data) && data.length === 0 && 'response_timestamp' in metadata;
  if (!('warning_group_type' in first) && !hasNoWarnings) return null;
  const live = rows.filter(({ phase }) => phase !== 'cancelled');
  return {
    alerts: alertsIn(live, { event: ['short_title', 'title'], from: ['issue_time'], to: ['expiry_time'] }),
  };
}
