import type { Unit } from '../../../model/units';
import { alertsIn } from '../../alerts/lists';
import { type Convert, fieldReader, greatestOf } from '../../tools/field-map';
import { measure, numberOf, unitNamed } from '../../tools/numbers';
import { dayOfHalves } from '../../tools/periods';
import type { DayEntry, Entry, Provider, ReadContext, Reading } from '../../tools/provider';
import { refined } from '../../tools/refine';
import { zoneOf } from '../../tools/site';
import { statedTime } from '../../tools/times';
import { booleanOf, type Fields, fieldsAt, isFields, rowsAt, textOf, valueAt } from '../../tools/values';
import { codes } from './codes';

const readValues = fieldReader({
  temperature: 'temperature',
  high: 'maxTemperature',
  low: 'minTemperature',
  apparentTemperature: ['feelsLikeTemperature', 'feelsLikeMaxTemperature'],
  dewPoint: 'dewPoint',
  humidity: 'relativeHumidity',
  cloudCover: 'cloudCover',
  precipitationProbability: 'precipitation.probability.percent',
  pressure: 'airPressure.meanSeaLevelMillibars',
  windSpeed: 'wind.speed',
  windGust: 'wind.gust',
  windBearing: 'wind.direction.degrees',
  visibility: 'visibility',
  uvIndex: 'uvIndex',
});

const UNITS = new Map<unknown, Unit>([
  ['KILOMETERS_PER_HOUR', 'km/h'],
  ['MILES_PER_HOUR', 'mph'],
  ['KILOMETERS', 'km'],
  ['MILLIMETERS', 'mm'],
]);

/** Whatever has a choice of units stands beside its `unit`, under a name for its kind. */
const convert: Convert = (raw, quantity) => {
  if (!isFields(raw)) return numberOf(raw);
  const value = raw.degrees ?? raw.value ?? raw.quantity ?? raw.distance;
  return measure(value, quantity, unitNamed(quantity, UNITS.get(raw.unit) ?? raw.unit));
};

function entryOf(row: Fields, context: ReadContext): Entry {
  const values = readValues(row, convert);
  const { qpf, snowQpf, probability } = fieldsAt(row.precipitation);
  const isFreezing = valueAt(probability, 'type') === 'FREEZING_RAIN';
  return {
    time: statedTime(row.currentTime ?? valueAt(row.interval, 'startTime')),
    weather: context.code(
      refined(codes, { cloudCover: values.cloudCover, isFreezing }),
      valueAt(row.weatherCondition, 'type'),
    ),
    isDay: booleanOf(row.isDaytime),
    // Both are of melted water, and the first may hold the second.
    precipitation: greatestOf([qpf, snowQpf].map((amount) => convert(amount, 'depth', ''))),
    ...values,
  };
}

/** A day runs from 07:00, so only `displayDate` tells its date. */
function dayOf(row: Fields, context: ReadContext): DayEntry {
  const { year, month, day } = fieldsAt(row.displayDate);
  const [daytime, night] = [row.daytimeForecast, row.nighttimeForecast].map((half) =>
    entryOf(fieldsAt(half), context),
  );
  return {
    ...dayOfHalves(daytime, night),
    ...readValues(row, convert),
    date: [year, month, day].map((part) => textOf(part)?.padStart(2, '0')).join('-'),
  };
}

function readAlerts(list: unknown): Reading {
  const rows = rowsAt(list).map((row) => ({ ...row, title: valueAt(row.alertTitle, 'text') }));
  return {
    alerts: alertsIn(rows, { event: ['title', 'eventType'], from: ['startTime'], to: ['expirationTime'] }),
  };
}

function read(payload: unknown, context: ReadContext): Reading | null {
  const reply = fieldsAt(payload);
  if (Array.isArray(reply.weatherAlerts)) return readAlerts(reply.weatherAlerts);
  const isCurrent = 'currentTime' in reply && isFields(reply.weatherCondition);
  const hours = [...rowsAt(reply.historyHours), ...rowsAt(reply.forecastHours)];
  const days = rowsAt(reply.forecastDays);
  if (!isCurrent && !isFields(hours[0]?.interval) && !isFields(days[0]?.displayDate)) return null;
  return {
    current: isCurrent ? { ...entryOf(reply, context), precipitationMinutes: 60 } : null,
    hourly: hours.map((row) => entryOf(row, context)),
    daily: days.map((row) => dayOf(row, context)),
    timeZone: zoneOf(valueAt(reply.timeZone, 'id')),
  };
}

export const googleWeather: Provider = { id: 'google-weather', name: 'Google Weather', codes, read };
