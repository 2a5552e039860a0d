import { HOUR } from '../../../model/time';
import { readNwsAlerts } from '../../alerts/nws';
import { greatestOf } from '../../tools/field-map';
import type { DayEntry, Entry, Provider, ReadContext, Reading } from '../../tools/provider';
import { timeOf } from '../../tools/times';
import { type Fields, fieldsAt, rowsAt, textOf, valueAt } from '../../tools/values';
import { reasonOf } from '../../tools/failure';
import { positionOfFeature, zoneIn } from '../../tools/site';
import { dateIn, newestOf } from '../../tools/periods';
import { codes } from './codes';
import { entryOf } from './entry';

/** GeoJSON wraps what JSON-LD has at the top. */
const propertiesOf = (feature: unknown): Fields => fieldsAt(valueAt(feature, 'properties') ?? feature);

function isObservation(feature: unknown): boolean {
  const properties = propertiesOf(feature);
  return 'textDescription' in properties && 'timestamp' in properties;
}

function readObservation(feature: unknown, context: ReadContext): Reading {
  const properties = propertiesOf(feature);
  return {
    current: { ...entryOf(properties, context), precipitationMinutes: 60 },
    station: textOf(properties.stationId ?? properties.station)
      ?.split('/')
      .at(-1),
    ...positionOfFeature(feature),
  };
}

/** A day takes its weather and high from the daytime, and its low from the night that follows. */
function daysOf(periods: readonly Fields[], steps: readonly Entry[]): DayEntry[] {
  const days = new Map<string | null, DayEntry>();
  for (const [index, { temperature, ...step }] of steps.entries()) {
    const date = dateIn(periods[index]?.startTime);
    const earlier = days.get(date);
    const day = step.isDay
      ? { ...earlier, ...step, high: temperature }
      : { ...step, ...earlier, low: temperature };
    const chances = [earlier?.precipitationProbability, step.precipitationProbability];
    days.set(date, { ...day, date, precipitationProbability: greatestOf(chances) });
  }
  return [...days.values()];
}

function readForecast(feature: unknown, periods: readonly Fields[], context: ReadContext): Reading {
  const site = { ...positionOfFeature(feature), timeZone: zoneIn(periods[0]?.startTime) };
  const steps = periods.map((period) => entryOf(period, context));
  const isHalfDays = periods.some(
    ({ startTime, endTime }) => (timeOf(endTime) ?? 0) - (timeOf(startTime) ?? 0) > HOUR,
  );
  if (!isHalfDays) return { ...site, hourly: steps };
  // A half day's temperature is its extreme, which must not pass for the present one.
  const hourly = steps.map((step) => ({ ...step, temperature: null }));
  return { ...site, hourly, daily: daysOf(periods, steps) };
}

function read(payload: unknown, context: ReadContext): Reading | null {
  if (isObservation(payload)) return readObservation(payload, context);
  const list = valueAt(payload, 'features') ?? valueAt(payload, '@graph');
  if (isObservation(valueAt(list, 0))) {
    const timed = rowsAt(list).map((feature) => ({ feature, time: timeOf(propertiesOf(feature).timestamp) }));
    return readObservation(newestOf(timed)?.feature, context);
  }
  const properties = propertiesOf(payload);
  const periods = rowsAt(properties.periods);
  if (periods[0] && 'shortForecast' in periods[0]) return readForecast(payload, periods, context);
  if ('gridId' in properties && 'gridX' in properties)
    throw new Error(
      'This NWS reply describes a grid point. Request its forecast address instead. Its forecast/hourly address, or a station’s observations, will also do.',
    );
  return readNwsAlerts(payload, context);
}

export const nws: Provider = {
  id: 'nws',
  name: 'US National Weather Service',
  codes,
  read,
  readText: (text, context) =>
    text.startsWith('https://api.weather.gov/icons/')
      ? { current: { weather: context.code(codes, text) } }
      : null,
  readFailure(payload) {
    const { type, title, detail } = fieldsAt(payload);
    return textOf(type)?.startsWith('https://api.weather.gov/problems/') ? reasonOf(title, detail) : null;
  },
};
