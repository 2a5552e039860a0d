import { DAY, HOUR, MINUTE, SECOND, toIso } from '../../../src/model/time';
import { hasFiveDecimals, isAnonymous, timesFrom, unknownIn } from './tools';

/** Links are absolute, and name the public service. */
const GRID = 'https://api.weather.gov/gridpoints/XYZ/1,2';

const isInStates = (point) => /^[34]\d[\d.]*,-(\d\d|1[012]\d)\b/.test(point);

const periods = (count, length, shortForecast) => ({
  properties: {
    periods: timesFrom(Date.now(), count, length).map((time) => ({
      startTime: toIso(time).replace('.000Z', '+00:00'),
      endTime: toIso(time + length),
      isDaytime: time % DAY < 12 * HOUR,
      temperature: 50,
      temperatureUnit: 'F',
      shortForecast,
    })),
  },
});

export const nwsObservation = (textDescription, value, minutesAgo = 10) => ({
  properties: {
    timestamp: toIso(Date.now() - minutesAgo * MINUTE),
    textDescription,
    temperature: { unitCode: 'wmoUnit:degC', value },
  },
});

/** Each path has the seconds for which it may be cached, and its reply. */
const REPLIES = {
  '/gridpoints/XYZ/1,2/stations': [
    86_400,
    () => ({ features: ['KAAA', 'KBBB'].map((id) => ({ properties: { stationIdentifier: id } })) }),
  ],
  '/gridpoints/XYZ/1,2/forecast': [3600, () => periods(14, 12 * HOUR, 'Sunny')],
  '/gridpoints/XYZ/1,2/forecast/hourly': [3600, () => periods(156, HOUR, 'Mostly Cloudy')],
  '/stations/KAAA/observations/latest': [300, () => nwsObservation('Light Snow', -2)],
  '/stations/KBBB/observations/latest': [300, () => nwsObservation('Fog', -1)],
  '/alerts/active': [
    5,
    () => ({
      title: 'Current watches, warnings, and advisories',
      features: [
        {
          properties: {
            event: 'Flood Watch',
            severity: 'Severe',
            status: 'Actual',
            messageType: 'Alert',
            onset: toIso(Date.now()),
            expires: toIso(Date.now() + DAY),
          },
        },
      ],
    }),
  ],
};

const POINT = [
  86_400,
  () => ({
    properties: {
      forecast: `${GRID}/forecast`,
      forecastHourly: `${GRID}/forecast/hourly`,
      observationStations: `${GRID}/stations`,
    },
  }),
];

export function nws() {
  const freshUntil = new Map();
  return ({ path, search, query, headers, answer, breach }) => {
    const point = /^\/points\/(.*)/.exec(path)?.[1];
    if (!point && !REPLIES[path]) return false;
    if (isAnonymous(headers)) return breach('no User-Agent', 403);
    if (unknownIn(query, path === '/alerts/active' ? ['point'] : [])) return breach('an unknown parameter');
    if (hasFiveDecimals(path + search)) return breach('five decimals');
    if (Date.now() < freshUntil.get(path + search)) return breach('asked within max-age', 429);
    if (query.has('point') && !isInStates(query.get('point'))) return breach('the point is out of bounds');
    if (point && !isInStates(point))
      return answer(404, { type: 'https://api.weather.gov/problems/InvalidPoint', status: 404 });
    const [seconds, reply] = point ? POINT : REPLIES[path];
    freshUntil.set(path + search, Date.now() + seconds * SECOND);
    return answer(200, reply(), { 'cache-control': `public, max-age=${seconds}` });
  };
}
