export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** A moment as a caller may give it: a Date, ISO 8601 text, or milliseconds since 1970. */
export type Instant = Date | string | number;

const TWO_DIGITS = Array.from({ length: 60 }, (_, value) => String(value).padStart(2, '0'));

// Date#toISOString and Date.parse are a message's largest costs, and neighbouring calls are nearly alike.
const dateTexts = new Map<number, string>();
let latestTime = 0;
let latestText = '1970-01-01T00:00:00.000Z';

/** The same text as Date#toISOString. */
export function toIso(time: number): string {
  if (time === latestTime) return latestText;
  const day = Math.floor(time / DAY);
  const ofDay = Math.floor(time - day * DAY);
  const clock = `${TWO_DIGITS[Math.floor(ofDay / HOUR)]}:${TWO_DIGITS[Math.floor(ofDay / MINUTE) % 60]}`;
  const seconds = `${TWO_DIGITS[Math.floor(ofDay / SECOND) % 60]}.${String(SECOND + (ofDay % SECOND)).slice(1)}`;
  latestText = `${dateText(day)}${clock}:${seconds}Z`;
  latestTime = day * DAY + ofDay;
  return latestText;
}

function dateText(day: number): string {
  let text = dateTexts.get(day);
  if (text === undefined) {
    if (dateTexts.size >= 64) dateTexts.clear();
    text = new Date(day * DAY).toISOString().slice(0, -'00:00:00.000Z'.length);
    dateTexts.set(day, text);
  }
  return text;
}

/** Milliseconds since 1970, or NaN for what is not a time. */
export function toTime(instant: Instant): number {
  if (instant === latestText) return latestTime;
  return typeof instant === 'string' ? Date.parse(instant) : new Date(instant).getTime();
}
