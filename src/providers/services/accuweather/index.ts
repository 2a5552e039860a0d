import { type Convert, fieldReader } from '../../tools/field-map';
import { measure, numberOf, unitNamed } from '../../tools/numbers';
import type { DayEntry, Entry, Provider, ReadContext, Reading } from '../../tools/provider';
import { statedTime } from '../../tools/times';
import { booleanOf, type Fields, fieldsAt, isFields, rowsAt, textOf, valueAt } from '../../tools/values';
import { reasonOf } from '../../tools/failure';
import { refined } from '../../tools/refine';
import { zoneIn } from '../../tools/site';
import { dateIn, dayOfHalves, newestOf } from '../../tools/periods';
import { codes } from './codes';

const readValues = fieldReader({
  temperature: 'Temperature',
  apparentTemperature: ['RealFeelTemperature', 'ApparentTemperature'],
  dewPoint: 'DewPoint',
  humidity: ['RelativeHumidity.Average', 'RelativeHumidity'],
  cloudCover: 'CloudCover',
  precipitationProbability: 'PrecipitationProbability',
  pressure: 'Pressure',
  windSpeed: 'Wind.Speed',
  windGust: 'WindGust.Speed',
  windBearing: 'Wind.Direction.Degrees',
  precipitation: ['TotalLiquid', 'Precip1hr'],
  visibility: 'Visibility',
  uvIndex: 'UVIndex',
});

const readExtremes = fieldReader({ high: 'Temperature.Maximum', low: 'Temperature.Minimum' });

const INTENSITIES = ['light', 'moderate', 'heavy'] as const;

/** Whatever has a unit is `{ Value, Unit }`, and in current conditions one of those for each system. */
const convert: Convert = (raw, quantity) => {
  if (!isFields(raw)) return numberOf(raw);
  const { Value, Unit } = fieldsAt(raw.Metric ?? raw.Imperial ?? raw);
  return measure(Value, quantity, unitNamed(quantity, Unit));
};

function entryOf(row: Fields, context: ReadContext): Entry {
  const values = readValues(row, convert);
  const stated = textOf(row.PrecipitationIntensity)?.toLowerCase();
  const table = refined(codes, {
    cloudCover: values.cloudCover,
    intensity: INTENSITIES.find((name) => name === stated),
  });
  return {
    time: statedTime(row.EpochTime ?? row.EpochDateTime),
    weather: context.code(table, row.WeatherIcon ?? row.Icon),
    isDay: booleanOf(row.IsDayTime ?? row.IsDaylight),
    ...values,
  };
}

function dayOf(row: Fields, context: ReadContext): DayEntry {
  return {
    ...dayOfHalves(entryOf(fieldsAt(row.Day), context), readValues(row.Night, convert)),
    ...readExtremes(row, convert),
    date: dateIn(row.Date),
    uvIndex: numberOf(rowsAt(row.AirAndPollen).find(({ Name }) => Name === 'UVIndex')?.Value),
  };
}

function read(payload: unknown, context: ReadContext): Reading | null {
  const days = rowsAt(payload, 'DailyForecasts');
  if (days[0]) return { daily: days.map((row) => dayOf(row, context)), timeZone: zoneIn(days[0].Date) };
  const list = Array.isArray(payload) ? payload : [payload];
  const first = fieldsAt(list, 0);
  const isHourly = 'EpochDateTime' in first;
  if (valueAt(first, 'WeatherIcon') === undefined || !(isHourly || 'EpochTime' in first)) return null;
  const entries = rowsAt(list).map((row) => entryOf(row, context));
  return isHourly
    ? { hourly: entries, timeZone: zoneIn(first.DateTime) }
    : {
        current: { ...newestOf(entries), precipitationMinutes: 60 },
        timeZone: zoneIn(first.LocalObservationDateTime),
      };
}

export const accuWeather: Provider = {
  id: 'accuweather',
  name: 'AccuWeather',
  codes,
  read,
  readFailure(payload) {
    const { Code, Message } = fieldsAt(payload);
    return textOf(Code) && textOf(Message) ? reasonOf(Code, Message) : null;
  },
};
