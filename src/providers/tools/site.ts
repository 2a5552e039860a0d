import { DAY, HOUR, MINUTE, SECOND } from '../../model/time';
import { isTimeZone, offsetZone } from '../../model/zone';
import { degreesWithin, numberOf } from './numbers';
import { fieldsAt, textOf, valueAt } from './values';

export interface Position {
  latitude: number | null;
  longitude: number | null;
}

const WIDEST_OFFSET = 14 * HOUR;
/** Every zone's offset is a multiple of this. */
const QUARTER = 15 * MINUTE;

export function positionOf(place: unknown): Position {
  const { latitude, longitude, lat, lon } = fieldsAt(place);
  return { latitude: degreesWithin(latitude ?? lat, 90), longitude: degreesWithin(longitude ?? lon, 180) };
}

/** A GeoJSON feature's point, or a corner of its grid cell. */
export function positionOfFeature(feature: unknown): Position {
  const geometry = fieldsAt(feature, 'geometry');
  const { coordinates } = fieldsAt(valueAt(geometry.geometries, 0) ?? geometry);
  const point = valueAt(coordinates, 0, 0) ?? coordinates;
  return positionOf({ lon: valueAt(point, 0), lat: valueAt(point, 1) });
}

/** The named zone if it exists, else the one that is that many units ahead of UTC. */
export function zoneOf(name: unknown, offset?: unknown, unit = SECOND): string | null {
  if (isTimeZone(name)) return name;
  const size = (numberOf(offset) ?? NaN) * unit;
  return Math.abs(size) <= WIDEST_OFFSET ? offsetZone(size) : null;
}

/** The offset that ISO 8601 text ends with. */
export function zoneIn(text: unknown): string | null {
  const [, hours, minutes] = /([+-]\d\d):?(\d\d)$/.exec(textOf(text)?.slice(-'+00:00'.length) ?? '') ?? [];
  return hours ? zoneOf(`${hours}:${minutes}`) : null;
}

/** The zone whose clocks show the time of day `clock` at `time`. The longitude picks the side of the date line. */
export function zoneShowing(clock: number, time: number | null, longitude: number | null): string | null {
  if (time === null) return null;
  const solarOffset = ((longitude ?? 0) / 15) * HOUR;
  const offset = clock - time - Math.round((clock - time - solarOffset) / DAY) * DAY;
  return zoneOf(null, Math.round(offset / QUARTER), QUARTER);
}
