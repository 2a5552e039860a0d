import { DAY, HOUR, MINUTE } from '../../model/time';
import { fromLocalClock, likelyZone } from '../../model/zone';
import { fieldReader, greatestOf, sumOf } from '../tools/field-map';
import { numberOf } from '../tools/numbers';
import type { DayEntry, Entry, Provider, ReadContext, Reading } from '../tools/provider';
import { timeOf } from '../tools/times';
import { type Fields, fieldsAt, rowsAt, textOf, valueAt } from '../tools/values';
import { reasonOf } from '../tools/failure';
import { positionOf, zoneShowing } from '../tools/site';
import { dateIn } from '../tools/periods';
import { wttrCodes as codes } from './world-weather-online';
import { worstOf } from '../tools/worst';

const readValues = fieldReader({
  temperature: ['temp_C', 'tempC', 'avgtempC'],
  high: 'maxtempC',
  low: 'mintempC',
  apparentTemperature: 'FeelsLikeC',
  dewPoint: 'DewPointC',
  humidity: 'humidity',
  cloudCover: 'cloudcover',
  pressure: 'pressure',
  windSpeed: { windspeedKmph: 'km/h' },
  windGust: { WindGustKmph: 'km/h' },
  windBearing: 'winddirDegree',
  precipitation: 'precipMM',
  visibility: { visibility: 'km' },
  uvIndex: 'uvIndex',
});

/** Its errors are plain text, and some come with the status 200. */
const FAILURE =
  /^((404 )?unknown location|location not found|sorry, we are running out of queries|this query is already being)/i;

/** The time of day in text that ends like "08:37 PM". */
function clockIn(text: unknown): number | null {
  const [, hours, minutes, half] = /(\d\d?):(\d\d) ?([AP])M$/i.exec(textOf(text) ?? '') ?? [];
  if (!half) return null;
  return ((Number(hours) % 12) + (half.toUpperCase() === 'P' ? 12 : 0)) * HOUR + Number(minutes) * MINUTE;
}

/** `observation_time` is UTC with no date, and `localObsDateTime`, where it is sent, has no offset. */
function observedAt(
  { observation_time: utc, localObsDateTime: local }: Fields,
  today: unknown,
  longitude: number | null,
  now: number,
): { time: number | null; zone: string | null } {
  const [clock, localClock, date] = [clockIn(utc), clockIn(local), timeOf(dateIn(local ?? today))];
  if (clock === null) return { time: utc === undefined ? null : NaN, zone: null };
  const zone = localClock === null ? null : zoneShowing(localClock, clock, longitude);
  if (zone && date && localClock !== null) return { time: fromLocalClock(date + localClock, zone), zone };
  // The forecast's first date bounds it too, so that an old reply does not pass for today's.
  const latest = Math.min(now + HOUR, (date ?? now) + 1.5 * DAY);
  return { time: Math.floor((latest - clock) / DAY) * DAY + clock, zone };
}

function entryOf(row: Fields, context: ReadContext): Entry {
  return {
    weather: context.code(codes, row.weatherCode),
    precipitationProbability: greatestOf([numberOf(row.chanceofrain), numberOf(row.chanceofsnow)]),
    ...readValues(row),
  };
}

/** A step's `time` is "0", "300" and so on to "2100". */
function stepsOf(day: Fields, zone: string, context: ReadContext): Entry[] {
  const midnight = timeOf(dateIn(day.date));
  return rowsAt(day.hourly).map((row) => {
    const clock = numberOf(row.time) ?? -1;
    const isTimed = midnight !== null && clock >= 0 && clock < 2400;
    const time = isTimed ? fromLocalClock(midnight + (clock / 100) * HOUR, zone) : null;
    return { ...entryOf(row, context), time };
  });
}

/** A day has no condition of its own, and takes the worst from 09:00 to 21:00. */
function dayOf(day: Fields, steps: readonly Entry[]): DayEntry {
  const daytime = steps.slice(Math.floor((steps.length * 9) / 24), Math.ceil((steps.length * 21) / 24));
  return {
    date: dateIn(day.date),
    weather: worstOf(daytime.map(({ weather }) => weather ?? null)),
    precipitation: sumOf(steps.map(({ precipitation }) => precipitation)),
    precipitationProbability: greatestOf(steps.map((step) => step.precipitationProbability)),
    windSpeed: greatestOf(steps.map(({ windSpeed }) => windSpeed)),
    ...readValues(day),
  };
}

function read(payload: unknown, context: ReadContext): Reading | null {
  const reply = fieldsAt(valueAt(payload, 'data') ?? payload);
  const present = fieldsAt(reply.current_condition, 0);
  if (!('weatherCode' in present)) return null;
  const position = positionOf(valueAt(reply.nearest_area, 0));
  const days = rowsAt(reply.weather);
  const { time, zone } = observedAt(present, days[0]?.date, position.longitude, context.now);
  const timeZone = zone ?? likelyZone(position.longitude, context.timeZone, context.now) ?? 'UTC';
  const steps = days.map((day) => stepsOf(day, timeZone, context));
  return {
    current: { ...entryOf(present, context), time },
    hourly: steps.flat(),
    daily: days.map((day, index) => dayOf(day, steps[index] ?? [])),
    ...position,
    timeZone,
  };
}

export const wttr: Provider = {
  id: 'wttr',
  name: 'wttr.in',
  codes,
  partKeys: ['windspeedKmph', 'weatherDesc', 'FeelsLikeC'],
  read,
  readFailure(payload) {
    if (typeof payload !== 'string') return reasonOf(valueAt(payload, 'data', 'error', 0, 'msg'));
    return FAILURE.test(payload) ? reasonOf(payload.split('\n', 1)[0]) : null;
  },
};
