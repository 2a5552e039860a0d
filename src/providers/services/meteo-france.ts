import { HOUR, toIso } from '../../model/time';
import { readPhrase } from '../../phrases';
import { type CodeTable, codeTable } from '../tools/code-table';
import { fieldReader, greatestOf, sumOf } from '../tools/field-map';
import * as m from '../tools/meanings';
import { numberOf } from '../tools/numbers';
import { dateIn } from '../tools/periods';
import type { DayEntry, Entry, Provider, ReadContext, Reading } from '../tools/provider';
import { positionOf, zoneOf } from '../tools/site';
import { timeOf } from '../tools/times';
import { type Fields, fieldsAt, isFields, rowsAt, textOf, valueAt } from '../tools/values';

const readValues = fieldReader({
  temperature: 'T.value',
  high: 'T.max',
  low: 'T.min',
  apparentTemperature: 'T.windchill',
  humidity: 'humidity',
  cloudCover: 'clouds',
  pressure: 'sea_level',
  windSpeed: 'wind.speed',
  windGust: 'wind.gust',
  windBearing: 'wind.direction',
  precipitation: 'precipitation.24h',
  uvIndex: 'uv',
});

/** The conditions are words. This one is weather only here. */
const ownWords = codeTable({ variable: m.PARTLY_CLOUDY });
const meaningOf: CodeTable = (words) => ownWords(words) ?? readPhrase(words);

const PERIOD_HOURS = [1, 3, 6];
const VARIABLE_WIND = -1;
/** Fifteen days of three hours each. Every step searches them. */
const MOST_CHANCES = 120;

/** A figure is named by the hours that it covers, which grow as the steps do. */
function figureOf(figures: unknown): { hours: number; value: number } | null {
  for (const hours of PERIOD_HOURS) {
    const value = numberOf(valueAt(figures, `${hours}h`));
    if (value !== null) return { hours, value };
  }
  return null;
}

interface Chance {
  from: number;
  to: number;
  percent: number | null;
}

function chanceOf({ dt, rain, snow }: Fields): Chance {
  const from = timeOf(dt) ?? 0;
  const [ofRain, ofSnow] = [figureOf(rain), figureOf(snow)];
  const hours = (ofRain ?? ofSnow)?.hours ?? 0;
  return { from, to: from + hours * HOUR, percent: greatestOf([ofRain?.value, ofSnow?.value]) };
}

function stepOf(row: Fields, chances: readonly Chance[], context: ReadContext): Entry {
  const time = timeOf(row.dt);
  const values = readValues(row);
  const { desc, icon } = fieldsAt(row.weather);
  const half = textOf(icon)?.at(-1);
  return {
    ...values,
    time,
    weather: context.code(meaningOf, desc),
    isDay: half === 'j' || half === 'n' ? half === 'j' : null,
    // Gusts are given only where they are strong, and are else 0.
    windGust: values.windGust || null,
    windBearing: values.windBearing === VARIABLE_WIND ? null : values.windBearing,
    precipitation: sumOf([figureOf(row.rain)?.value, figureOf(row.snow)?.value]),
    precipitationProbability: chances.find(({ from, to }) => time && from <= time && time < to)?.percent,
  };
}

/** A day's time is 00:00 UTC of its date, wherever the place is. */
function dayOf(row: Fields, context: ReadContext): DayEntry {
  const time = timeOf(row.dt);
  const weather = context.code(meaningOf, valueAt(row.weather12H, 'desc'));
  return { date: time === null ? null : dateIn(toIso(time)), weather, ...readValues(row) };
}

function read(payload: unknown, context: ReadContext): Reading | null {
  const { position, forecast, daily_forecast: days, probability_forecast: odds } = fieldsAt(payload);
  if (!isFields(position) || ![forecast, days].some((rows) => isFields(valueAt(rows, 0, 'T')))) return null;
  const chances = rowsAt(odds).slice(0, MOST_CHANCES).map(chanceOf);
  return {
    hourly: rowsAt(forecast).map((row) => stepOf(row, chances, context)),
    daily: rowsAt(days).map((row) => dayOf(row, context)),
    ...positionOf(position),
    timeZone: zoneOf(position.timezone),
  };
}

export const meteoFrance: Provider = { id: 'meteo-france', name: 'Météo-France', read };
