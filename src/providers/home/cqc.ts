import { DAY } from '../../model/time';
import { unitIn } from '../../model/units';
import { localDate, startOfDay } from '../../model/zone';
import { readPhrase } from '../../phrases';
import { codeTable } from '../tools/code-table';
import { type Convert, fieldReader, inUnits } from '../tools/field-map';
import { measure, numberOf, pressureUnitOf } from '../tools/numbers';
import type { DayEntry, Entry, Provider, ReadContext, Reading } from '../tools/provider';
import * as m from '../tools/meanings';
import { statedTime } from '../tools/times';
import { type Fields, fieldsAt, isMissing, textOf } from '../tools/values';

/** 11, 15 and 35 also stand for a chance of the same. */
const codes = codeTable({
  11: m.SLEET,
  12: m.RAIN,
  14: m.SNOW,
  15: m.FLURRIES,
  16: m.chance(m.SNOW),
  20: m.FOG,
  21: m.HAZE,
  26: m.CLOUDY,
  28: m.MOSTLY_CLOUDY,
  30: m.PARTLY_CLOUDY,
  32: m.CLEAR,
  34: m.MOSTLY_CLEAR,
  35: m.THUNDERSTORM,
  40: m.chance(m.RAIN),
  48: null,
});

/** A field of the Weather class, with or without the driver's moniker and the class's prefix. */
const FIELD =
  /^(?:(?:[^.#]+\.)?WEATH#)?(Cur|FC|Day[1-8])(AsOf|Baro|CondText|Humidity|Icon|Precip|Temp|DayCount|High|Low|PrecipProb|Stamp)$/;
const MOST_DAYS = 8;
const TICKS_PER_MILLISECOND = 10_000;

const readValues = fieldReader({
  temperature: 'Temp',
  precipitationToday: 'Precip',
  high: 'High',
  low: 'Low',
  precipitationProbability: 'PrecipProb',
});

/** The fields by the first part of their names: `Cur`, `FC`, `Day1`. */
function groupsOf(payload: unknown): Map<string, Fields> {
  const groups = new Map<string, Fields>();
  for (const [key, value] of Object.entries(fieldsAt(payload))) {
    const [, group, name] = FIELD.exec(key) ?? [];
    if (group && name) groups.set(group, { ...groups.get(group), [name]: value });
  }
  return groups;
}

/** A Time counts 100 ns ticks since 1970: 17 digits, or as text 14 in hexadecimal. */
function timeOfTicks(raw: unknown, zone: string): number | null {
  const text = typeof raw === 'bigint' ? String(raw) : (textOf(raw) ?? '');
  const [, hexadecimal] = /^(?:0x)?([\da-f]{14})$/i.exec(text) ?? [];
  const ticks = hexadecimal ? parseInt(hexadecimal, 16) : /^\d{17}$/.test(text) ? Number(text) : null;
  // A driver writes 0 for a time that it does not know.
  if (isMissing(raw) || /^(?:0x)?0+$/.test(text)) return null;
  return statedTime(ticks === null ? raw : ticks / TICKS_PER_MILLISECOND, zone);
}

function entryOf(fields: Fields, convert: Convert, context: ReadContext): Entry {
  // The text is finer than the icon, which cannot tell a thunderstorm from the chance of one.
  const icon = context.code(codes, fields.Icon);
  const said = isMissing(fields.CondText)
    ? null
    : context.code((text) => readPhrase(text) ?? icon, fields.CondText);
  return { weather: said?.condition ? said : icon, ...readValues(fields, convert) };
}

/** No field names the units, but the barometer follows them. */
function converterFor(baro: number | null, context: ReadContext): Convert {
  const byBaro = pressureUnitOf(baro) === 'inHg' ? 'imperial' : 'metric';
  const system = context.units ?? (baro === null ? null : byBaro);
  return inUnits(
    { temperature: system && unitIn(system, 'temperature'), depth: system && unitIn(system, 'depth') },
    context,
  );
}

/** A driver writes 0 for what it does not know. One 0 may be weather, but not all of these at once. */
function areDefaults(...values: unknown[]): boolean {
  return values.every((value) => numberOf(value) === 0);
}

function daysOf(
  groups: Map<string, Fields>,
  asOf: number,
  convert: Convert,
  context: ReadContext,
): DayEntry[] {
  const { timeZone } = context;
  const count = Math.min(numberOf(groups.get('FC')?.DayCount) ?? MOST_DAYS, MOST_DAYS);
  const days: DayEntry[] = [];
  for (let index = 0; index < count; index++) {
    const day = groups.get(`Day${index + 1}`);
    if (!day) continue;
    const hasTemperatures = !areDefaults(day.High, day.Low);
    const entry = entryOf(hasTemperatures ? day : { ...day, High: null, Low: null }, convert, context);
    const midnight = timeOfTicks(day.Stamp, timeZone) || startOfDay(asOf, timeZone, index);
    if (hasTemperatures || entry.weather?.condition)
      days.push({ ...entry, date: localDate(midnight + DAY / 2, timeZone) });
  }
  return days;
}

function read(payload: unknown, context: ReadContext): Reading | null {
  const groups = groupsOf(payload);
  if (groups.size === 0) return null;
  const now = groups.get('Cur') ?? {};
  const baro = numberOf(now.Baro) || null;
  const convert = converterFor(baro, context);
  const time = timeOfTicks(now.AsOf, context.timeZone);
  const isMeasured = !areDefaults(now.Temp, now.Baro, now.Humidity);
  const current = {
    ...entryOf(isMeasured ? now : { Icon: now.Icon, CondText: now.CondText }, convert, context),
    time,
    humidity: numberOf(now.Humidity) || null,
    pressure: measure(baro, 'pressure', pressureUnitOf(baro)),
  };
  return { current, daily: daysOf(groups, time || context.now, convert, context) };
}

export const cqc: Provider = { id: 'cqc', name: 'CQC', codes, read };
