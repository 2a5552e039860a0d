import { alertsIn } from '../../alerts/lists';
import { reasonOf } from '../../tools/failure';
import { columnReader, type Convert, type FieldMap, fieldReader, inUnits } from '../../tools/field-map';
import { measure, numberOf, pressureUnitOf } from '../../tools/numbers';
import { dateIn, dayOfHalves } from '../../tools/periods';
import type { DayEntry, Entry, Provider, ReadContext, Reading } from '../../tools/provider';
import { refined } from '../../tools/refine';
import { zoneIn } from '../../tools/site';
import { statedTime } from '../../tools/times';
import { bySetting, type UnitSystems } from '../../tools/units';
import { type Fields, fieldsAt, isFields, listAt, rowsAt, valueAt } from '../../tools/values';
import { codes } from './codes';

const FIELDS: FieldMap = {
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
};
const readPresent = fieldReader(FIELDS);
const readSteps = columnReader(FIELDS);

/** From the afternoon on, today has only the calendar day's high. */
const readDays = columnReader({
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

function withIcon(entry: Entry, icon: unknown, half: unknown, context: ReadContext): Entry {
  return { ...entry, weather: context.code(refined(codes, entry), icon), isDay: IS_DAY.get(half) };
}

function presentOf(reply: Fields, convert: Convert, context: ReadContext): Entry {
  const entry = {
    time: statedTime(reply.validTimeUtc),
    precipitationMinutes: 60,
    ...readPresent(reply, convert),
  };
  return withIcon(entry, reply.iconCode, reply.dayOrNight, context);
}

/** Hours, or parts of days, in parallel lists. */
function stepsOf(block: unknown, convert: Convert, context: ReadContext): Entry[] {
  const icons = listAt(block, 'iconCode');
  const steps = Array.from(icons, (_, index) => ({
    time: statedTime(valueAt(block, 'validTimeUtc', index)),
  }));
  return readSteps(block, steps, convert).map((step, index) =>
    withIcon(step, icons[index], valueAt(block, 'dayOrNight', index), context),
  );
}

/** The day parts are a day and a night for each date. A part's temperature is its extreme. */
function daysOf(reply: Fields, convert: Convert, context: ReadContext): DayEntry[] {
  const halves = stepsOf(valueAt(reply.daypart, 0), convert, context);
  const days = Array.from(listAt(reply, 'validTimeUtc'), (time, index) => ({
    ...dayOfHalves(halves[2 * index], halves[2 * index + 1]),
    time: statedTime(time),
    date: dateIn(valueAt(reply.validTimeLocal, index)),
    temperature: null,
  }));
  return readDays(reply, days, convert);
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
  const hours = timed.find(({ iconCode }) => Array.isArray(iconCode));
  const days = timed.find((product) => 'daypart' in product);
  const alerts = products.find((product) => 'eventDescription' in fieldsAt(product.alerts, 0))?.alerts;
  if (!current && !hours && !days && !alerts) return null;
  const pressures = current ?? { pressureMeanSeaLevel: valueAt(hours, 'pressureMeanSeaLevel', 0) };
  const convert = withAnyPressure(converterFor(pressures, context));
  return {
    current: current && presentOf(current, convert, context),
    hourly: stepsOf(hours, convert, context),
    daily: days && daysOf(days, convert, context),
    alerts: alertsIn(alerts && rowsAt(alerts).map((row) => ({ ...row, msgType: row.messageType })), {
      event: ['eventDescription'],
      from: ['onsetTimeLocal', 'effectiveTimeLocal', 'issueTimeLocal'],
      to: ['endTimeLocal', 'expireTimeUTC'],
    }),
    timeZone: zoneIn(current?.validTimeLocal ?? valueAt(hours ?? days, 'validTimeLocal', 0)),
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
