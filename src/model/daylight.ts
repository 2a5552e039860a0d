import { getPosition } from 'suncalc';
import type { Site } from './report';

/** The apparent height of the sun's centre, in degrees, when its upper edge meets the horizon. */
const SUNRISE_ALTITUDE = -0.27;

/** Whether the sun is up; null where the position is not known. */
export function isDayAt(time: number, { latitude, longitude }: Omit<Site, 'timeZone'>): boolean | null {
  if (latitude === null || longitude === null) return null;
  return getPosition(new Date(time), latitude, longitude).altitude > SUNRISE_ALTITUDE;
}
