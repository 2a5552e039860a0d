import { isBlank } from '../settings';

type Values = Record<string, unknown>;

function halfOfPosition(own: unknown, other: unknown): string | null {
  return isBlank(own) && !isBlank(other) ? 'Set both Latitude and Longitude, or neither.' : null;
}

/** For a form in which the position is optional. */
export const POSITION_RULES = {
  latitude: ({ latitude, longitude }: Values) => halfOfPosition(latitude, longitude),
  longitude: ({ latitude, longitude }: Values) => halfOfPosition(longitude, latitude),
};
