import { SERVICES, serviceWithId } from '../../src/fetch/services';
import type { Town } from '../../src/fetch/towns';
import { MINUTES_IN_DAY } from '../../src/model/time';
import { type Fields, textOf } from '../../src/providers/tools/values';
import {
  commonSettings,
  type ConfigOf,
  number,
  POSITION,
  restricted,
  rows,
  text,
  timeZone,
} from '../shared/settings';
import { STATUS_UNIT } from '../shared/units';

export const TOWNS_ROUTE = 'weather-type/towns';

export type TownsResult = { towns: Town[] } | { error: string };

export interface ServiceChoice {
  readonly id: string;
  /** The address of the user's own copy of the service. */
  readonly url?: string;
  readonly station?: string;
}

/** A login or a query would be exported with the flow, and saved with the replies. */
const ADDRESS = /^https?:\/\/[^\s/?#@]+(\/[^\s?#]*)?$/i;
const AIRPORT = /^[A-Z][A-Z\d]{3}$/;
/** A mail or web address, in the characters that a header may hold. */
const CONTACT = /^(?=.*\w\.\w)[ -~]{4,200}$/;

function readService(row: Fields): ServiceChoice | undefined {
  const service = serviceWithId(row.id);
  const [url, station] = [textOf(row.url), textOf(row.station)?.toUpperCase()];
  if (!service || (url && !ADDRESS.test(url))) return undefined;
  return { id: service.id, ...(url && { url }), ...(station && service.needsStation && { station }) };
}

const SERVICE_ROWS = rows(
  'Services',
  `known ones, with any address like http://host:8080. Choose one or more of ${SERVICES.map(({ id }) => id).join(', ')}`,
  readService,
);

export const SETTINGS = {
  ...commonSettings(1),
  town: text('Town'),
  ...POSITION,
  timeZone: timeZone('Time zone'),
  services: {
    ...restricted(SERVICE_ROWS, SERVICE_ROWS.expects, (list) => list.length > 0),
    default: [{ id: 'open-meteo' }] as readonly ServiceChoice[],
  },
  contact: restricted(text('Contact'), 'your mail or web address, with no accented letters', (contact) =>
    CONTACT.test(contact),
  ),
  intervalMinutes: number('Interval', 10, { min: 0.01, max: MINUTES_IN_DAY }),
  proxy: text('Proxy'),
  ...STATUS_UNIT,
};

export type FetchConfig = ConfigOf<typeof SETTINGS>;

export const NO_PLACE = 'There is no place. Type a town, or enter coordinates.';

export function problemWithContact({ id }: ServiceChoice, contact: unknown): string | null {
  const service = serviceWithId(id);
  return service?.contact === 'required' && !textOf(contact)
    ? `${service.name} requires a contact. Enter your mail or web address.`
    : null;
}

export function problemWithStation({ id, station = '' }: ServiceChoice): string | null {
  return serviceWithId(id)?.needsStation && !AIRPORT.test(station)
    ? 'A METAR needs an airport. Enter its four-letter ICAO code, such as EDDM.'
    : null;
}

export const needsPlace = ({ id }: ServiceChoice): boolean => !serviceWithId(id)?.needsStation;
