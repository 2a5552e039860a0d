export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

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
  const text = new Date(time).toISOString();
  recentTimes[nextRecent] = time;
  recentTexts[nextRecent] = text;
  nextRecent = (nextRecent + 1) % RECENT;
  return text;
}

let lastRead = { text: '', time: NaN };

/** Milliseconds since 1970, or NaN for what is not a time. */
export function toTime(instant: Instant): number {
  if (typeof instant !== 'string') return new Date(instant).getTime();
  if (instant !== lastRead.text) lastRead = { text: instant, time: Date.parse(instant) };
  return lastRead.time;
}
