import { getPosition } from 'suncalc';
import type { Site } from './report';
import { HOUR } from './time';

/** The apparent height of the sun's centre, in degrees, when its upper edge meets the horizon. */
const SUNRISE_ALTITUDE = -0.27;

/** In degrees an hour: the turning of the earth, and a margin. The sun's height changes no faster at that latitude. */
const fastestClimbAt = (latitude: number): number => 15 * Math.cos((latitude * Math.PI) / 180) + 1;

let last = { latitude: NaN, longitude: NaN, time: NaN, isDay: false, holdsFor: 0 };

/** In degrees, as it is seen; null where the position is not known. */
export function sunHeightAt(time: number, { latitude, longitude }: Omit<Site, 'timeZone'>): number | null {
  return latitude === null || longitude === null
    ? null
    : getPosition(new Date(time), latitude, longitude).altitude;
}

/** Whether the sun is up; null where the position is not known. */
export function isDayAt(time: number, { latitude, longitude }: Omit<Site, 'timeZone'>): boolean | null {
  if (latitude === null || longitude === null) return null;
  // A sun that is far from the horizon settles the next steps of a forecast too.
  const isSettled =
    latitude === last.latitude && longitude === last.longitude && Math.abs(time - last.time) < last.holdsFor;
  if (!isSettled) {
    const height = sunHeightAt(time, { latitude, longitude })! - SUNRISE_ALTITUDE;
    last = {
      latitude,
      longitude,
      time,
      isDay: height > 0,
      holdsFor: (Math.abs(height) / fastestClimbAt(latitude)) * HOUR,
    };
  }
  return last.isDay;
}
