import { alertsIn } from '../../alerts/lists';
import { reasonOf } from '../../tools/failure';
import { type Convert, fieldReader, inUnits } from '../../tools/field-map';
import { measure, numberOf, pressureUnitOf } from '../../tools/numbers';
import { dateIn, dayOfHalves } from '../../tools/periods';
import type { DayEntry, Entry, Provider, ReadContext, Reading } from '../../tools/provider';
import { refined } from '../../tools/refine';
import { zoneIn } from '../../tools/site';
import { statedTime } from '../../tools/times';
import { bySetting, type UnitSystems } from '../../tools/units';
import { type Fields, fieldsAt, isFields, rowsAt, rowsOfColumns, valueAt } from '../../tools/values';
import { codes } from './codes';

const readValues = fieldReader({
  temperature: 'temperature',
  apparentTemperature: 'temperatureFeelsLike',
  dewPoint: 'temperatureDewPoint',
  humidity: 'relativeHumidity',
  cloudCover: 'cloudCover',
  precipitationProbability: 'precipChance',
  pressure: ['pressureMeanSeaLevel', 'pressureAltimeter'],
  windSpeed: 'windSpeed',
  windGust: 'windGust',
  windBearing: 'windDirection',
  precipitation: ['qpf', 'precip1Hour'],
  visibility: 'visibility',
  uvIndex: 'uvIndex',
});

/** From the afternoon on, today has only the calendar day's high. */
const readDay = fieldReader({
  high: ['temperatureMax', 'calendarDayTemperatureMax'],
  low: ['temperatureMin', 'calendarDayTemperatureMin'],
  precipitation: 'qpf',
});

const SYSTEMS: UnitSystems = {
  metric: { speed: 'km/h', distance: 'km' },
  imperial: { temperature: '°F', speed: 'mph', depth: 'in', distance: 'mi' },
};

const IS_DAY = new Map<unknown, boolean>([
  ['D', true],
  ['N', false],
]);

const isInInches = (pressure: unknown): boolean =>
  numberOf(pressure) !== null && pressureUnitOf(pressure) === 'inHg';

/** Only a pressure tells of the units. An altimeter in hPa goes with °C, but with km/h, mph or m/s. */
function converterFor(
  { pressureAltimeter: altimeter, pressureMeanSeaLevel }: Fields,
  context: ReadContext,
): Convert {
  if (isInInches(altimeter ?? pressureMeanSeaLevel)) return inUnits(SYSTEMS.imperial, context);
  if (numberOf(altimeter) === null || context.units === 'metric') return bySetting(SYSTEMS, context);
  return inUnits({ speed: null, distance: null }, context);
}

const withAnyPressure =
  (convert: Convert): Convert =>
  (raw, quantity, path) =>
    quantity === 'pressure' ? measure(raw, quantity, pressureUnitOf(raw)) : convert(raw, quantity, path);

function entryOf(row: Fields, convert: Convert, context: ReadContext): Entry {
  const values = readValues(row, convert);
  return {
    time: statedTime(row.validTimeUtc),
    weather: context.code(refined(codes, values), row.iconCode),
    isDay: IS_DAY.get(row.dayOrNight),
    ...values,
  };
}

/** The day parts are a day and a night for each date. A part's temperature is its extreme. */
function daysOf(reply: Fields, convert: Convert, context: ReadContext): DayEntry[] {
  const halves = rowsOfColumns(valueAt(reply.daypart, 0), 'iconCode').map((row) =>
    entryOf(row, convert, context),
  );
  return rowsOfColumns(reply, 'validTimeUtc').map((row, index) => ({
    ...dayOfHalves(halves[2 * index], halves[2 * index + 1]),
    temperature: null,
    ...readDay(row, convert),
    date: dateIn(row.validTimeLocal),
  }));
}

/** One request may ask for several products, which then stand under their names. */
function productsIn(reply: Fields): Fields[] {
  const names = Object.keys(reply).filter((name) => /^v3-?(?:wx|alerts)/.test(name));
  return names.length === 0 ? [reply] : names.map((name) => fieldsAt(reply[name]));
}

function read(payload: unknown, context: ReadContext): Reading | null {
  if (!isFields(payload)) return null;
  const products = productsIn(payload);
  const timed = products.filter((product) => 'validTimeUtc' in product);
  const current = timed.find((product) => 'iconCode' in product && !Array.isArray(product.validTimeUtc));
  const hours = rowsOfColumns(
    timed.find(({ iconCode }) => Array.isArray(iconCode)),
    'validTimeUtc',
  );
  const days = timed.find((product) => 'daypart' in product);
  const alerts = products.find((product) => 'eventDescription' in fieldsAt(product.alerts, 0))?.alerts;
  if (!current && hours.length === 0 && !days && !alerts) return null;
  const first = current ?? hours[0];
  const convert = withAnyPressure(converterFor(first ?? {}, context));
  return {
    current: current && { ...entryOf(current, convert, context), precipitationMinutes: 60 },
    hourly: hours.map((row) => entryOf(row, convert, context)),
    daily: days && daysOf(days, convert, context),
    alerts: alertsIn(alerts && rowsAt(alerts).map((row) => ({ ...row, msgType: row.messageType })), {
      event: ['eventDescription'],
      from: ['onsetTimeLocal', 'effectiveTimeLocal', 'issueTimeLocal'],
      to: ['endTimeLocal', 'expireTimeUTC'],
    }),
    timeZone: zoneIn(first?.validTimeLocal ?? valueAt(days, 'validTimeLocal', 0)),
  };
}

export const weatherCompany: Provider = {
  id: 'weather-company',
  name: 'The Weather Company',
  codes,
  partKeys: ['precipTotal'],
  read,
  readFailure(payload) {
    const { code, message } = fieldsAt(payload, 'errors', 0, 'error');
    return reasonOf(code, message);
  },
};
