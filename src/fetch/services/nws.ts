import { HOUR, MINUTES_IN_DAY, toTime } from '../../model/time';
import { fieldsAt, rowsAt, textOf, valueAt } from '../../providers/tools/values';
import type { Endpoint, Query, Service } from './service';

/** A station reports at least once an hour, and its report takes a while to arrive. */
const OVERDUE_AFTER = 1.5 * HOUR;

const pointOf = ({ position }: Query): string => `${position.latitude},${position.longitude}`;

function linked(key: string): Endpoint['address'] {
  return (query) => textOf(valueAt(query.replyOf('place'), key));
}

/** The stations are listed nearest first. */
function latestOf(query: Query, rank: number): string | null {
  const station = textOf(valueAt(query.replyOf('stations'), rank));
  return station && `/stations/${encodeURIComponent(station)}/observations/latest`;
}

function isUsable(observation: unknown, now: number): boolean {
  const { textDescription, timestamp } = fieldsAt(observation, 'properties');
  return textOf(textDescription) !== null && now - toTime(String(timestamp)) < OVERDUE_AFTER;
}

export const nws: Service = {
  id: 'nws',
  name: 'NWS',
  origin: 'https://api.weather.gov',
  offer: 'United States: the National Weather Service’s observations, 7 days and alerts.',
  terms: { text: 'Any use', url: 'https://www.weather.gov/documentation/services-web-api' },
  contact: 'wanted',
  area: [
    [24.3, 49.5, -125, -66.8],
    [51, 71.5, -180, -129.9],
    [51, 53.5, 172, 180],
    [18.8, 22.4, -160.6, -154.7],
    [17.6, 18.6, -68, -64.5],
    [13.2, 15.4, 144.5, 146],
  ],
  endpoints: [
    {
      name: 'place',
      content: 'links',
      leastMinutes: MINUTES_IN_DAY,
      absentStatus: 404,
      address: (query) => `/points/${pointOf(query)}`,
      linksIn(reply) {
        const { forecast, forecastHourly, observationStations } = fieldsAt(reply, 'properties');
        return forecast === undefined ? null : { forecast, forecastHourly, observationStations };
      },
    },
    {
      name: 'stations',
      content: 'links',
      leastMinutes: MINUTES_IN_DAY,
      absentStatus: 404,
      address: linked('observationStations'),
      linksIn(reply) {
        const nearest = rowsAt(reply, 'features').slice(0, 2);
        const ids = nearest.map(({ id, properties }) =>
          textOf(valueAt(properties, 'stationIdentifier') ?? id)
            ?.split('/')
            .at(-1),
        );
        return Array.isArray(valueAt(reply, 'features')) ? ids : null;
      },
    },
    {
      name: 'observation',
      content: 'observation',
      leastMinutes: 5,
      absentStatus: 404,
      address: (query) => latestOf(query, 0),
    },
    {
      name: 'second observation',
      content: 'observation',
      leastMinutes: 5,
      absentStatus: 404,
      address: (query) => (isUsable(query.replyOf('observation'), query.now) ? null : latestOf(query, 1)),
    },
    {
      name: 'hourly forecast',
      content: 'forecast',
      leastMinutes: 15,
      absentStatus: 404,
      address: linked('forecastHourly'),
    },
    {
      name: 'daily forecast',
      content: 'days',
      leastMinutes: 15,
      absentStatus: 404,
      address: linked('forecast'),
    },
    {
      name: 'alerts',
      content: 'alerts',
      leastMinutes: 1,
      // Outside its area the service answers this with an error.
      address: (query) => (query.replyOf('place') ? `/alerts/active?point=${pointOf(query)}` : null),
    },
  ],
};
