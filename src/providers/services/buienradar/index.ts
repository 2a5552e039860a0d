import type { Weather } from '../../../model/condition';
import { readRainText } from '../../nowcasts/buienradar';
import { fieldReader, sumOf } from '../../tools/field-map';
import { bearingInOwnWords, measure, numberOf } from '../../tools/numbers';
import { dateIn } from '../../tools/periods';
import type { DayEntry, Provider, ReadContext, Reading } from '../../tools/provider';
import { refined } from '../../tools/refine';
import { isWanted, nearestPlace } from '../../tools/senders';
import { positionOf } from '../../tools/site';
import { statedTime } from '../../tools/times';
import { type Fields, fieldsAt, isFields, rowsAt, textOf } from '../../tools/values';
import { codes } from './codes';

const ZONE = 'Europe/Amsterdam';
/** De Bilt, in the middle of the country, stands for it where the user names no place. */
const MAIN_STATION = 6260;

const readValues = fieldReader({
  temperature: 'temperature',
  apparentTemperature: 'feeltemperature',
  humidity: 'humidity',
  pressure: 'airpressure',
  windSpeed: 'windspeed',
  windGust: 'windgusts',
  windBearing: 'winddirectiondegrees',
  precipitation: 'rainFallLastHour',
  precipitationRate: 'precipitation',
  visibility: 'visibility',
  solarRadiation: 'sunpower',
});

function weatherOf(row: Fields, context: ReadContext): Weather | null {
  const letter = /(?:^|\/)(\w+)\.\w+(?:\?.*)?$/.exec(
    textOf(row.iconurl ?? row.fullIconUrl)?.slice(-100) ?? '',
  )?.[1];
  const table = refined(codes, { rate: numberOf(row.precipitation) });
  return letter ? context.code(table, letter) : context.phrase(row.weatherdescription);
}

/** The middle of a range, which is given by its ends or as text such as "11/13". */
function middleOf(least: unknown, most: unknown, text?: unknown): number | null {
  const ends = (textOf(text)?.split('/') ?? [least, most]).map(numberOf).filter((end) => end !== null);
  const sum = sumOf(ends);
  return sum && sum / ends.length;
}

function dayOf(row: Fields, context: ReadContext): DayEntry {
  return {
    date: dateIn(row.day),
    weather: weatherOf(row, context),
    high: middleOf(row.maxtemperatureMin, row.maxtemperatureMax, row.maxtemperature),
    low: middleOf(row.mintemperatureMin, row.mintemperatureMax, row.mintemperature),
    precipitation: middleOf(row.mmRainMin, row.mmRainMax),
    precipitationProbability: numberOf(row.rainChance),
    windSpeed: measure(row.wind, 'speed', 'Bft'),
    windBearing: bearingInOwnWords(row.windDirection, 'NOZW'),
  };
}

/** Some stations measure only the wind, and are read only if they are asked for. */
function stationOf(all: readonly Fields[], context: ReadContext): Fields | undefined {
  const wanted = all.filter(({ stationid, regio }) => isWanted([textOf(stationid), textOf(regio)], context));
  if (wanted.length === 0 && all.length > 0)
    throw new Error('Buienradar has no station with the sensorId that is set. Use one such as 6260.');
  const whole = wanted.filter(({ temperature }) => numberOf(temperature) !== null);
  const isMain = ({ stationid }: Fields): number => Number(stationid === MAIN_STATION);
  const choices = (whole.length > 0 ? whole : wanted).toSorted((a, b) => isMain(b) - isMain(a));
  return nearestPlace(choices, positionOf, context);
}

const isStation = (row: unknown): row is Fields =>
  isFields(row) && 'stationid' in row && 'stationname' in row && 'timestamp' in row;

function read(payload: unknown, context: ReadContext): Reading | null {
  const { actual, forecast } = fieldsAt(payload);
  const list = fieldsAt(actual ?? payload).stationmeasurements ?? (isStation(payload) ? [payload] : payload);
  const days = rowsAt(forecast ?? payload, 'fivedayforecast');
  if (!isStation(fieldsAt(list, 0)) && days.length === 0) return null;
  const station = stationOf(rowsAt(list), context);
  return {
    current: station && {
      time: statedTime(station.timestamp, ZONE),
      weather: weatherOf(station, context),
      precipitationMinutes: 60,
      ...readValues(station),
    },
    daily: days.map((row) => dayOf(row, context)),
    station: textOf(station?.stationid),
    ...positionOf(station),
    timeZone: ZONE,
  };
}

export const buienradar: Provider = {
  id: 'buienradar',
  name: 'Buienradar',
  codes,
  read,
  readText: readRainText,
};
