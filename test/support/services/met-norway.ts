import { HOUR, MINUTE, toIso } from '../../../src/model/time';
import { floor, hasFiveDecimals, isAnonymous, isNear, timesFrom } from './tools';

const step = (time, details, symbol) => ({
  time: toIso(time),
  data: {
    instant: { details },
    ...(symbol && {
      next_1_hours: { summary: { symbol_code: symbol }, details: { precipitation_amount: 0 } },
    }),
  },
});

/** Always cloudy, at 16 °C. */
const forecast = (now) => ({
  properties: {
    timeseries: timesFrom(now, 96).map((time) =>
      step(time, { air_temperature: 16, air_pressure_at_sea_level: 1005 }, 'cloudy'),
    ),
  },
});

/** At 15 °C, with rain in half an hour. */
const nowcast = (now) => ({
  properties: {
    meta: { radar_coverage: 'ok' },
    timeseries: timesFrom(now, 23, 5 * MINUTE).map((time, index) =>
      index === 0
        ? step(time, { air_temperature: 15, precipitation_rate: 0 }, 'cloudy')
        : step(time, { precipitation_rate: index < 6 ? 0 : 2 }),
    ),
  },
});

const alerts = (now) => ({
  lastChange: toIso(now),
  features: [
    {
      properties: { eventAwarenessName: 'Gale', severity: 'Moderate', status: 'Actual', type: 'Alert' },
      when: { interval: [toIso(now - HOUR), toIso(now + 12 * HOUR)] },
    },
  ],
});

/** Each has the minutes until it expires. */
const PRODUCTS = {
  '/weatherapi/locationforecast/2.0/complete': [forecast, 32],
  '/weatherapi/nowcast/2.0/complete': [nowcast, 5],
  '/weatherapi/metalerts/2.0/current.json': [alerts, 10],
};

export function metNorway() {
  const given = new Map();
  return ({ path, search, query, headers, answer, breach }) => {
    if (!PRODUCTS[path]) return false;
    const [replyAt, minutes] = PRODUCTS[path];
    const now = Date.now();
    const last = given.get(path + search);
    const isNordic = isNear(query, 63, 15, 11) && query.get('lat') > 54;
    if (isAnonymous(headers) || !/ \S+\.\w/.test(headers['user-agent'])) return breach('no contact', 403);
    if (hasFiveDecimals(search)) return breach('five decimals', 403);
    if (!/gzip/.test(headers['accept-encoding'])) return breach('no gzip');
    if (now < last?.expires) return breach('asked before Expires', 429);
    if (replyAt === forecast && now - last?.time < (isNordic ? 30 : 180) * MINUTE)
      return breach('not cached for long enough', 429);
    if (headers['if-modified-since'] !== last?.modified)
      return breach('If-Modified-Since is not Last-Modified');
    if (replyAt === nowcast && !isNordic) return answer(422, 'Outside the area');
    const modified = new Date(floor(now, replyAt === nowcast ? 5 * MINUTE : HOUR)).toUTCString();
    const expires = floor(now + minutes * MINUTE, 1000);
    given.set(path + search, { time: now, modified, expires });
    const caching = { 'last-modified': modified, expires: new Date(expires).toUTCString() };
    return modified === last?.modified ? answer(304, undefined, caching) : answer(200, replyAt(now), caching);
  };
}
