import type { Weather } from '../../../model/condition';
import { readPhrase } from '../../../phrases';
import { type Convert, fieldReader } from '../../tools/field-map';
import { bearingOf, measure, unitNamed } from '../../tools/numbers';
import type { Entry, ReadContext } from '../../tools/provider';
import { statedTime } from '../../tools/times';
import { booleanOf, type Fields, isFields, textOf } from '../../tools/values';
import { codes } from './codes';

const readValues = fieldReader({
  temperature: 'temperature',
  apparentTemperature: ['windChill', 'heatIndex'],
  dewPoint: 'dewpoint',
  humidity: 'relativeHumidity',
  precipitationProbability: 'probabilityOfPrecipitation',
  pressure: ['seaLevelPressure', 'barometricPressure'],
  windSpeed: 'windSpeed',
  windGust: 'windGust',
  windBearing: 'windDirection',
  precipitation: 'precipitationLastHour',
  visibility: 'visibility',
});

/** By the automatic checks, and by a person. */
const REJECTED = new Set<unknown>(['X', 'B']);

/** `wmoUnit:degC` is `degC`. */
const lessPrefix = (code: unknown): string | null =>
  typeof code === 'string' ? code.slice(code.lastIndexOf(':') + 1) : null;

/** Values are `{ value, unitCode }`, but a forecast has a bare temperature and a wind of "5 to 10 mph". */
function converter({ temperatureUnit }: Fields): Convert {
  return (raw, quantity) => {
    const { value, maxValue, unitCode, qualityControl }: Fields = isFields(raw)
      ? raw
      : { value: textOf(raw)?.split(' to ').at(-1), unitCode: temperatureUnit };
    if (REJECTED.has(lessPrefix(qualityControl))) return null;
    if (quantity === 'angle') return bearingOf(value);
    return measure(value ?? maxValue, quantity, unitNamed(quantity, lessPrefix(unitCode)));
  };
}

/** The words come first, since they have the intensity and the likelihood, which the icon lacks. */
function weatherOf(
  words: unknown,
  pictured: Weather | null,
  icon: unknown,
  context: ReadContext,
): Weather | null {
  if (textOf(words) === null) return context.code(codes, icon);
  return context.code((text) => readPhrase(text, 'en') ?? pictured, words);
}

/** An observation, or a period of a forecast. */
export function entryOf(row: Fields, context: ReadContext): Entry {
  const pictured = codes(textOf(row.icon) ?? '');
  return {
    time: statedTime(row.timestamp ?? row.startTime),
    weather: weatherOf(row.textDescription ?? row.shortForecast, pictured, row.icon, context),
    isDay: booleanOf(row.isDaytime) ?? pictured?.isDay,
    ...readValues(row, converter(row)),
  };
}
