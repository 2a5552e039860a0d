import { round } from '../../model/units';

export interface Position {
  readonly latitude: number;
  readonly longitude: number;
}

/** What a request's address may depend on. */
export interface Query {
  /** It is rounded. A service that is asked about an airport must not use it. */
  readonly position: Position;
  /** An airport's ICAO code. */
  readonly station: string;
  readonly now: number;
  /** The last good reply of an earlier endpoint of the same service, or undefined. */
  replyOf(endpoint: string): unknown;
}

/** What a reply adds to the service's Report. Links add nothing, but lead to other endpoints. */
export type Content = 'observation' | 'nowcast' | 'forecast' | 'days' | 'alerts' | 'links';

export interface Endpoint {
  /** Names it in errors, and in the saved replies. */
  readonly name: string;
  readonly content: Content;
  /** A path, or a link from an earlier reply. Null where there is nothing to ask. */
  address(query: Query): string | null;
  /** The least time between two requests, whatever the reply's headers allow. */
  readonly leastMinutes: number | ((position: Position) => number);
  /** The status by which the service says that it has nothing for the place. */
  readonly absentStatus?: number;
  /** Cuts a reply of links down to what is needed. Gives null if that is not in it. */
  linksIn?(reply: unknown): unknown;
}

export interface Service {
  /** Also the id of the provider that reads its replies. */
  readonly id: string;
  readonly name: string;
  readonly origin: string;
  /** For the form: what it gives, and on which terms. */
  readonly offer: string;
  readonly terms: { readonly text: string; readonly url: string };
  /** Whether the user's contact goes into the User-Agent. It is sent to no other service. */
  readonly contact?: 'required' | 'wanted';
  /** It is asked about an airport, and not about a position. */
  readonly needsStation?: boolean;
  /** Roughly where it has weather, which is everywhere if this is absent. The service itself has the last word. */
  readonly area?: Area;
  /** They are asked in this order. */
  readonly endpoints: readonly Endpoint[];
}

export type Area = readonly (readonly [south: number, north: number, west: number, east: number])[];

export function isWithin(area: Area, { latitude, longitude }: Position): boolean {
  return area.some(
    ([south, north, west, east]) =>
      latitude >= south && latitude <= north && longitude >= west && longitude <= east,
  );
}

/** MET Norway refuses more than four decimals, and the NWS redirects. */
export function roundedPosition({ latitude, longitude }: Position): Position {
  return { latitude: round(latitude, 4), longitude: round(longitude, 4) };
}

export const latLon = ({ latitude, longitude }: Position): string => `lat=${latitude}&lon=${longitude}`;
