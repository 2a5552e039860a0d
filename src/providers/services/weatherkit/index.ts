import { fieldReader, inUnits } from '../../tools/field-map';
import type { DayEntry, Provider, ReadContext, Reading } from '../../tools/provider';
import { statedTime, timeOf } from '../../tools/times';
import { booleanOf, type Fields, fieldsAt, isFields, rowsAt, textOf, valueAt } from '../../tools/values';
import { reasonOf } from '../../tools/failure';
import { refined, withSureRate } from '../../tools/refine';
import { positionOf, zoneShowing } from '../../tools/site';
import { middayAfter } from '../../tools/periods';
import { codes } from './codes';

const readValues = fieldReader({
  temperature: 'temperature',
  high: 'temperatureMax',
  low: 'temperatureMin',
  apparentTemperature: 'temperatureApparent',
  dewPoint: 'temperatureDewPoint',
  humidity: ['humidity', 'daytimeForecast.humidity'],
  cloudCover: ['cloudCover', 'daytimeForecast.cloudCover'],
  precipitationProbability: 'precipitationChance',
  pressure: 'pressure',
  windSpeed: ['windSpeed', 'windSpeedMax', 'daytimeForecast.windSpeed'],
  windGust: ['windGust', 'windGustSpeedMax'],
  windBearing: ['windDirection', 'daytimeForecast.windDirection'],
  precipitation: 'precipitationAmount',
  precipitationRate: 'precipitationIntensity',
  visibility: 'visibility',
  uvIndex: ['uvIndex', 'maxUvIndex'],
});

function entryOf(row: Fields, context: ReadContext): DayEntry {
  const values = readValues(row, inUnits({ speed: 'km/h', percent: 'fraction' }, context));
  return withSureRate({
    time: statedTime(row.asOf ?? row.forecastStart),
    weather: context.code(refined(codes, values), row.conditionCode),
    isDay: booleanOf(row.daylight),
    ...values,
  });
}

function read(payload: unknown, context: ReadContext): Reading | null {
  const { currentWeather, forecastHourly, forecastDaily } = fieldsAt(payload);
  const hours = rowsAt(forecastHourly, 'hours');
  const days = rowsAt(forecastDaily, 'days');
  if (![currentWeather, hours[0], days[0]].some((row) => isFields(row) && 'conditionCode' in row))
    return null;
  const position = positionOf(valueAt(currentWeather ?? forecastHourly ?? forecastDaily, 'metadata'));
  return {
    current: isFields(currentWeather) ? entryOf(currentWeather, context) : null,
    hourly: hours.map((row) => entryOf(row, context)),
    daily: days.map((row) => ({ ...entryOf(row, context), time: middayAfter(row.forecastStart) })),
    ...position,
    timeZone: zoneShowing(0, timeOf(days[0]?.forecastStart), position.longitude),
  };
}

export const weatherKit: Provider = {
  id: 'weatherkit',
  name: 'WeatherKit',
  codes,
  partKeys: ['asOf', 'forecastStart'],
  read,
  readFailure(payload) {
    const { status, error, message, path } = fieldsAt(payload);
    return textOf(error) && textOf(path)?.startsWith('/api/v') ? reasonOf(status, error, message) : null;
  },
};
