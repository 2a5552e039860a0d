import { DAY, HOUR, MINUTE, SECOND } from '../../model/time';
import { fromLocalClock } from '../../model/zone';
import { textOf } from './values';

const ISO_TIME =
  /^(\d{4}[-/]\d\d?[-/]\d\d?)(?:[T ](\d\d?):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?)? ?(Z|UTC|GMT|[+-]\d\d(?::?[0-5]\d)?)?$/i;
/** As in HTTP and in Date#toString: the month is a word and the offset is stated, so nothing is guessed. */
const WORDY_TIME = /^\w{3},? (?:\d\d? \w{3}|\w{3} \d\d?) \d{4} [\d:]{5,8} (?:GMT|UTC|[+-]\d{4})/;
/** As seconds this is the year 5138, as milliseconds 1973. */
const LEAST_MILLISECONDS = 1e11;
const LATEST_TIME = Date.UTC(9000, 0);

/**
 * Milliseconds since 1970, from a Date, ISO 8601 text, or seconds or milliseconds since 1970. Text with no
 * offset is the local time of `zone`.
 */
export function timeOf(raw: unknown, zone = 'UTC'): number | null {
  const time = typeof raw === 'string' ? timeOfText(raw.trim(), zone) : timeOfValue(raw);
  return time > 0 && time < LATEST_TIME ? Math.round(time) : null;
}

/**
 * The time that a message gives for an entry: null if it gives none, and NaN if it cannot be read. Only an
 * entry with none is taken to be of the present.
 */
export function statedTime(raw: unknown, zone?: string): number | null {
  return raw === undefined || raw === null ? null : (timeOf(raw, zone) ?? NaN);
}

/** `YYYYMMDDhhmm`, with or without seconds, as ISO 8601 text. Anything else is left as it is. */
export function fromDigits(raw: unknown): unknown {
  const digits = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(?:\d\d)?$/;
  return textOf(raw)?.replace(digits, '$1-$2-$3T$4:$5') ?? raw;
}

function timeOfValue(raw: unknown): number {
  if (typeof raw === 'number') return raw < LEAST_MILLISECONDS ? raw * SECOND : raw;
  // A Date made in a Function node comes from another realm, where instanceof fails.
  return Object.prototype.toString.call(raw) === '[object Date]' ? Number(raw) : NaN;
}

function timeOfText(text: string, zone: string): number {
  const match = ISO_TIME.exec(text);
  if (!match) {
    if (/^\d{9,}(\.\d+)?$/.test(text)) return timeOfValue(Number(text));
    return WORDY_TIME.test(text) ? Date.parse(text) : NaN;
  }
  const { 1: date = '', 2: hours = 0, 3: minutes = 0, 4: seconds, 5: offset } = match;
  const sinceMinute = seconds ? Number(seconds.slice(0, '00.000'.length)) * SECOND : 0;
  const sinceMidnight = Number(hours) * HOUR + Number(minutes) * MINUTE + sinceMinute;
  const clock = sinceMidnight > DAY ? NaN : midnightOf(date) + sinceMidnight;
  if (offset !== undefined) return clock - offsetOf(offset);
  return Number.isNaN(clock) ? clock : fromLocalClock(clock, zone);
}

let lastDate = { text: '', midnight: NaN };

/** In UTC; NaN for a date that is not in the calendar. The last is kept, as a forecast has many steps a day. */
function midnightOf(text: string): number {
  if (text !== lastDate.text) {
    const [year = 0, month = 0, day = 0] = text.split(/[-/]/).map(Number);
    const date = new Date(Date.UTC(year, month - 1, day));
    // Date.UTC takes 30 February for a day in March, and the year 26 for 1926.
    const isReal = date.getUTCMonth() === month - 1 && date.getUTCFullYear() === year;
    lastDate = { text, midnight: isReal ? date.getTime() : NaN };
  }
  return lastDate.midnight;
}

/** Of `+05`, `+0530` or `+05:30`. A name is one of those for UTC. */
function offsetOf(text: string): number {
  const sign = text[0] === '-' ? -1 : Number(text[0] === '+');
  const size = Number(text.slice(1, 3)) * HOUR + (text.length > 3 ? Number(text.slice(-2)) * MINUTE : 0);
  return sign && (size < DAY ? sign * size : NaN);
}

/** `YYYY-MM-DD`, and in the calendar. */
export function isDate(text: unknown): text is string {
  return typeof text === 'string' && /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(midnightOf(text));
}

/** As seconds this is 2001. */
const LEAST_EPOCH = 1e9;
/** A device's 32 bits of milliseconds since it started. */
const MOST_UPTIME = 2 ** 32;
const ZONED = /\d:\d\d.*(?:Z|UTC|GMT|[+-]\d\d:?\d\d)$/i;

/** Whether a `time` is how long a device has run: a number too small to be a date, or else in the future. */
export function isUptime(raw: unknown, now: number): boolean {
  const count = typeof raw === 'string' && /^\d+$/.test(raw) ? Number(raw) : raw;
  if (typeof count !== 'number') return false;
  return count < LEAST_EPOCH || (count < MOST_UPTIME && count * SECOND > now + DAY);
}

/** Null where the arrival is the safer guide: for a local time with no zone, an uptime, or a clock that was never set. */
export function deviceTimeOf(raw: unknown, now: number): number | null {
  const isLocal = typeof raw === 'string' && !/^[\d.]+$/.test(raw) && !ZONED.test(raw.slice(0, 40));
  const time = isLocal || isUptime(raw, now) ? null : timeOf(raw);
  return time !== null && time >= LEAST_EPOCH * SECOND ? time : null;
}
