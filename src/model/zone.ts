import { memoize } from './bounded-maps';
import { DAY, HOUR, MINUTE, toIso } from './time';

/** Local time in a zone, which is an IANA name or a fixed offset such as `+05:30`. */

type OffsetAt = (time: number) => number;

const FIXED_OFFSET = /^(?:UTC|GMT)?(?:([+-])(\d\d):?(\d\d)(?::\d\d)?)?$/;
const QUARTER = 15 * MINUTE;
const MOST_ZONES = 64;
const MOST_LOOK_UPS = 4096;

function fixedOffset(text: string): number | null {
  const match = FIXED_OFFSET.exec(text);
  if (!match || text === '') return null;
  const [, sign, hours = 0, minutes = 0] = match;
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE;
  if (size > 18 * HOUR) return null;
  return sign === '-' ? -size : size;
}

function createOffsetAt(zone: string): OffsetAt {
  const fixed = fixedOffset(zone);
  if (fixed !== null) return () => fixed;
  const format = new Intl.DateTimeFormat('en-US', { timeZone: zone, timeZoneName: 'longOffset' });
  const lookUp = memoize((time: number): number => {
    const text = format.format(time);
    return fixedOffset(text.slice(text.indexOf('GMT'))) ?? 0;
  }, MOST_LOOK_UPS);
  // Intl is slow. Clocks change on few days, and then on a quarter of an hour.
  return (time) => {
    const day = Math.floor(time / DAY) * DAY;
    const offset = lookUp(day);
    return offset === lookUp(day + DAY) ? offset : lookUp(Math.floor(time / QUARTER) * QUARTER);
  };
}

const offsetAtIn = memoize(createOffsetAt, MOST_ZONES);

/** How far the zone's clocks are ahead of UTC, in milliseconds. Throws for a zone that does not exist. */
export function zoneOffset(time: number, zone: string): number {
  return offsetAtIn(zone)(time);
}

export function isTimeZone(zone: unknown): zone is string {
  if (typeof zone !== 'string') return false;
  try {
    zoneOffset(0, zone);
    return true;
  } catch {
    return false;
  }
}

/** The zone with a fixed offset of that many milliseconds. */
export function offsetZone(offset: number): string {
  return `${offset < 0 ? '-' : '+'}${toIso(Math.abs(offset)).slice(11, 16)}`;
}

/** What the zone's clocks show at that time, taken as UTC. */
export function toLocalClock(time: number, zone: string): number {
  return time + zoneOffset(time, zone);
}

const dateOfDay = memoize((day: number): string => toIso(day * DAY).slice(0, 10));

/** `YYYY-MM-DD`. */
export function localDate(time: number, zone: string): string {
  return dateOfDay(Math.floor(toLocalClock(time, zone) / DAY));
}

/**
 * The moment when the zone's clocks show `clock`, which is that reading taken as UTC. Of a repeated reading
 * it is the first; a skipped one moves on by the length of the skip.
 */
export function fromLocalClock(clock: number, zone: string): number {
  const before = zoneOffset(clock - DAY, zone);
  if (zoneOffset(clock - before, zone) === before) return clock - before;
  const after = zoneOffset(clock + DAY, zone);
  return zoneOffset(clock - after, zone) === after ? clock - after : clock - before;
}

export function startOfDate(date: string, zone: string): number {
  return fromLocalClock(Date.parse(`${date}T00:00:00Z`), zone);
}

/** The local midnight that begins the day of `time`, or the one `daysOn` days later. */
export function startOfDay(time: number, zone: string, daysOn = 0): number {
  const day = Math.floor(toLocalClock(time, zone) / DAY);
  return fromLocalClock((day + daysOn) * DAY, zone);
}

/** The furthest that a country's clocks stray from its sun. */
const ZONE_SPREAD = 3 * HOUR;

/** The machine's zone, unless the place lies too far east or west of it; then the sun's. */
export function likelyZone(longitude: number | null, hostZone: string | null, now: number): string | null {
  if (longitude === null) return hostZone;
  const solarOffset = Math.round(longitude / 15) * HOUR;
  const isNear = hostZone !== null && Math.abs(zoneOffset(now, hostZone) - solarOffset) <= ZONE_SPREAD;
  return isNear ? hostZone : offsetZone(solarOffset);
}
