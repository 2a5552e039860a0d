import { HOUR } from '../../model/time';
import { codeTable } from '../tools/code-table';
import { fieldReader } from '../tools/field-map';
import { numberOf } from '../tools/numbers';
import type { DayEntry, Entry, Provider, ReadContext } from '../tools/provider';
import { timeOf } from '../tools/times';
import { type Fields, fieldsAt, rowsAt, textOf, valueAt } from '../tools/values';
import { reasonOf } from '../tools/failure';
import * as m from '../tools/meanings';
import { withSureRate } from '../tools/refine';
import { positionOfFeature } from '../tools/site';
import { dateIn, shiftedBack } from '../tools/periods';

/** A night code, and its twin for the day right after it. */
const twins = (code: number, meaning: m.Known): Record<number, m.Known> => ({
  [code]: m.night(meaning),
  [code + 1]: m.day(meaning),
});

const codes = codeTable({
  NA: null,
  '-1': m.light(m.showers(m.RAIN)),
  ...twins(0, m.CLEAR),
  ...twins(2, m.PARTLY_CLOUDY),
  4: null,
  5: m.MIST,
  6: m.FOG,
  7: m.CLOUDY,
  8: m.OVERCAST,
  ...twins(9, m.light(m.showers(m.RAIN))),
  11: m.DRIZZLE,
  12: m.light(m.RAIN),
  ...twins(13, m.heavy(m.showers(m.RAIN))),
  15: m.heavy(m.RAIN),
  ...twins(16, m.showers(m.SLEET)),
  18: m.SLEET,
  ...twins(19, m.showers(m.HAIL)),
  21: m.HAIL,
  ...twins(22, m.light(m.showers(m.SNOW))),
  24: m.light(m.SNOW),
  ...twins(25, m.heavy(m.showers(m.SNOW))),
  27: m.heavy(m.SNOW),
  ...twins(28, m.showers(m.THUNDERSTORM)),
  30: m.THUNDERSTORM,
});

const readStep = fieldReader({
  temperature: 'screenTemperature',
  apparentTemperature: ['feelsLikeTemperature', 'feelsLikeTemp'],
  dewPoint: 'screenDewPointTemperature',
  humidity: 'screenRelativeHumidity',
  precipitationProbability: 'probOfPrecipitation',
  pressure: { mslp: 'Pa' },
  windSpeed: 'windSpeed10m',
  windGust: 'windGustSpeed10m',
  windBearing: 'windDirectionFrom10m',
  precipitation: 'totalPrecipAmount',
  precipitationRate: 'precipitationRate',
  visibility: 'visibility',
  uvIndex: 'uvIndex',
});

const readDay = fieldReader({
  high: 'dayMaxScreenTemperature',
  low: 'nightMinScreenTemperature',
  apparentTemperature: 'dayMaxFeelsLikeTemp',
  humidity: 'middayRelativeHumidity',
  precipitationProbability: ['dayProbabilityOfPrecipitation', 'nightProbabilityOfPrecipitation'],
  pressure: { middayMslp: 'Pa' },
  windSpeed: 'midday10MWindSpeed',
  windGust: 'midday10MWindGust',
  windBearing: 'midday10MWindDirection',
  visibility: 'middayVisibility',
  uvIndex: 'maxUvIndex',
});

function stepOf(row: Fields, context: ReadContext): Entry {
  const [high, low] = [numberOf(row.maxScreenAirTemp), numberOf(row.minScreenAirTemp)];
  return withSureRate({
    time: timeOf(row.time),
    weather: context.code(codes, row.significantWeatherCode),
    // Three-hourly steps have only the extremes.
    temperature: high === null || low === null ? null : (high + low) / 2,
    ...readStep(row),
  });
}

/** A three-hourly row tells of the three hours that end at its time. */
function begunEarlier(step: Entry): Entry {
  return { ...step, time: step.time && step.time - 3 * HOUR };
}

function dayOf(row: Fields, context: ReadContext): DayEntry {
  const code = row.daySignificantWeatherCode ?? row.nightSignificantWeatherCode;
  return { date: dateIn(row.time), weather: context.code(codes, code), ...readDay(row) };
}

export const metOffice: Provider = {
  id: 'met-office',
  name: 'Met Office',
  codes,
  read(payload, context) {
    const feature = valueAt(payload, 'features', 0);
    const rows = rowsAt(feature, 'properties', 'timeSeries');
    if (rows.length === 0) return null;
    const position = positionOfFeature(feature);
    if (rows.some((row) => 'nightSignificantWeatherCode' in row || 'daySignificantWeatherCode' in row))
      return { daily: rows.map((row) => dayOf(row, context)), ...position };
    const steps = rows.map((row) => stepOf(row, context));
    const isThreeHourly = rows.every((row) => 'maxScreenAirTemp' in row && !('screenTemperature' in row));
    const hourly = isThreeHourly ? steps.map(begunEarlier) : shiftedBack(steps, ['precipitation']);
    return { hourly, ...position };
  },
  readFailure(payload) {
    const { code, message, description } = fieldsAt(payload);
    return /^900\d{3}$/.test(textOf(code) ?? '') ? reasonOf(message, description) : null;
  },
};
