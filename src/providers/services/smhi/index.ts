import { HOUR } from '../../../model/time';
import { type Convert, fieldReader, inUnits } from '../../tools/field-map';
import { numberOf } from '../../tools/numbers';
import { shiftedBack } from '../../tools/periods';
import type { Entry, Provider, ReadContext, Reading } from '../../tools/provider';
import { refined } from '../../tools/refine';
import { positionOf, positionOfFeature } from '../../tools/site';
import { timeOf } from '../../tools/times';
import { type Fields, fieldsAt, isFields, rowsAt, textOf, valueAt } from '../../tools/values';
import { codes } from './codes';

/** Each has its name in snow1g, then in the older pmp3g. */
const readValues = fieldReader({
  temperature: ['air_temperature', 't'],
  humidity: ['relative_humidity', 'r'],
  cloudCover: ['cloud_area_fraction', 'tcc_mean'],
  precipitationProbability: 'probability_of_precipitation',
  pressure: ['air_pressure_at_mean_sea_level', 'msl'],
  windSpeed: ['wind_speed', 'ws'],
  windGust: ['wind_speed_of_gust', 'gust'],
  windBearing: ['wind_from_direction', 'wd'],
  precipitation: ['precipitation_amount_mean', 'precipitation_amount_mean_deterministic', 'pmean'],
  visibility: ['visibility_in_air', 'vis'],
});

const MISSING = 9999;
const IN_EIGHTHS = new Set(['cloud_area_fraction', 'tcc_mean']);
/** Freezing rain and freezing drizzle, for which there is no symbol. */
const FREEZING_TYPES = new Set<unknown>([3, 12]);
const FREEZING_CATEGORIES = new Set<unknown>([5, 6]);

function converter(context: ReadContext): Convert {
  const convert = inUnits({ distance: 'km' }, context);
  return (raw, quantity, path) => {
    const value = numberOf(raw) === MISSING ? null : convert(raw, quantity, path);
    return value && IN_EIGHTHS.has(path) ? (value * 100) / 8 : value;
  };
}

function parametersOf({ data, parameters }: Fields): Fields {
  if (isFields(data)) return data;
  return Object.fromEntries(
    rowsAt(parameters).map(({ name, values }) => [textOf(name) ?? '', valueAt(values, 0)]),
  );
}

function stepOf(row: Fields, before: Fields | undefined, convert: Convert, context: ReadContext): Entry {
  const data = parametersOf(row);
  const values = readValues(data, convert);
  const time = timeOf(row.time ?? row.validTime);
  // The older form gives the mean rate since the step before.
  if (values.precipitation && 'pmean' in data && time)
    values.precipitation *= (time - (timeOf(before?.validTime) ?? time - HOUR)) / HOUR;
  const isFreezing =
    FREEZING_TYPES.has(data.predominant_precipitation_type_at_surface) || FREEZING_CATEGORIES.has(data.pcat);
  const table = refined(codes, { isFreezing, isMeasuredWet: Boolean(values.precipitation) });
  const symbol = data.symbol_code ?? data.Wsymb2;
  return { time, weather: symbol === MISSING ? null : context.code(table, symbol), ...values };
}

function read(payload: unknown, context: ReadContext): Reading | null {
  const { timeSeries, referenceTime, geometry } = fieldsAt(payload);
  const first = fieldsAt(timeSeries, 0);
  if (referenceTime === undefined || !(isFields(first.data) || Array.isArray(first.parameters))) return null;
  const convert = converter(context);
  const steps = rowsAt(timeSeries).map((row, index, rows) => stepOf(row, rows[index - 1], convert, context));
  const olderPoint = valueAt(geometry, 'coordinates', 0);
  return {
    hourly: shiftedBack(steps, ['precipitation', 'precipitationProbability']),
    ...(Array.isArray(olderPoint)
      ? positionOf({ lon: olderPoint[0], lat: olderPoint[1] })
      : positionOfFeature(payload)),
  };
}

export const smhi: Provider = { id: 'smhi', name: 'SMHI', codes, read };
