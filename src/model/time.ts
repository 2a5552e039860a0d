export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export const MINUTES_IN_DAY = 24 * 60;
export const MINUTES_IN_WEEK = 7 * MINUTES_IN_DAY;

/** A moment as a caller may give it: a Date, ISO 8601 text, or milliseconds since 1970. */
export type Instant = Date | string | number;

/**
 * Date#toISOString and Date.parse are among a message's largest costs, and the same few times come again and
 * again: the present, a window's start, an expiry. So the latest are remembered.
 */
const RECENT = 8;
const recentTimes: number[] = Array.from({ length: RECENT }, () => NaN);
const recentTexts: string[] = Array.from({ length: RECENT }, () => '');
let nextRecent = 0;

/** The same text as Date#toISOString. */
export function toIso(time: number): string {
  for (let index = 0; index < RECENT; index++) if (recentTimes[index] === time) return recentTexts[index]!;
  const text = isoText(time);
  recentTimes[nextRecent] = time;
  recentTexts[nextRecent] = text;
  nextRecent = (nextRecent + 1) % RECENT;
  return text;
}

const TWO_DIGITS = Array.from({ length: 60 }, (_, number) => String(number).padStart(2, '0'));
const YEAR_10000 = Date.UTC(10_000, 0);
let lastDay = { midnight: NaN, text: '' };

/** A forecast's steps are whole minutes, and many share a date, so only their clock times are written anew. */
function isoText(time: number): string {
  const minutes = (time % DAY) / MINUTE;
  if (!Number.isInteger(minutes) || time < 0 || time >= YEAR_10000) return new Date(time).toISOString();
  const midnight = time - minutes * MINUTE;
  if (midnight !== lastDay.midnight) {
    const date = new Date(midnight);
    const text = `${date.getUTCFullYear()}-${TWO_DIGITS[date.getUTCMonth() + 1]}-${TWO_DIGITS[date.getUTCDate()]}`;
    lastDay = { midnight, text };
  }
  return `${lastDay.text}T${TWO_DIGITS[Math.floor(minutes / 60)]}:${TWO_DIGITS[minutes % 60]}:00.000Z`;
}

let lastRead = { text: '', time: NaN };

/** Milliseconds since 1970, or NaN for what is not a time. */
export function toTime(instant: Instant): number {
  if (typeof instant !== 'string') return new Date(instant).getTime();
  if (instant !== lastRead.text) lastRead = { text: instant, time: Date.parse(instant) };
  return lastRead.time;
}

/** Reads the `now` option of the library's functions. Throws for what is not a time. */
export function checkedNow(now: Instant): number {
  const time = toTime(now);
  if (Number.isNaN(time)) throw new Error('The now option is not a time. Give a Date or ISO 8601 text.');
  return time;
}
