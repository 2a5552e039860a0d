import { DAY, HOUR, MINUTE, toIso } from '../../../src/model/time';
import { fallen, timesFrom, unknownIn } from './tools';

const wet = (value) => (code) => (code > 50 ? value : 0);

/** Each variable has its unit, and its value under a code. */
const OF_STEPS = {
  weather_code: ['wmo code', (code) => code],
  is_day: ['', () => 1],
  temperature_2m: ['°C', () => 14],
  apparent_temperature: ['°C', () => 13],
  dew_point_2m: ['°C', () => 9],
  relative_humidity_2m: ['%', () => 70],
  cloud_cover: ['%', (code) => (code === 0 ? 0 : 100)],
  pressure_msl: ['hPa', () => 1011],
  wind_speed_10m: ['km/h', () => 18],
  wind_gusts_10m: ['km/h', () => 27],
  wind_direction_10m: ['°', () => 250],
  precipitation: ['mm', wet(3)],
  precipitation_probability: ['%', wet(90)],
  visibility: ['m', () => 20_000],
  uv_index: ['', () => 1],
  shortwave_radiation: ['W/m²', () => 120],
};

const OF_DAYS = {
  weather_code: OF_STEPS.weather_code,
  temperature_2m_max: ['°C', () => 17],
  temperature_2m_min: ['°C', () => 8],
  precipitation_sum: ['mm', wet(20)],
  precipitation_probability_max: ['%', wet(90)],
  wind_speed_10m_max: OF_STEPS.wind_speed_10m,
  wind_gusts_10m_max: OF_STEPS.wind_gusts_10m,
  wind_direction_10m_dominant: OF_STEPS.wind_direction_10m,
  uv_index_max: OF_STEPS.uv_index,
};

const BLOCKS = { current: OF_STEPS, minutely_15: OF_STEPS, hourly: OF_STEPS, daily: OF_DAYS };
const OPTIONS =
  'latitude longitude timezone wind_speed_unit past_hours forecast_hours forecast_days forecast_minutely_15';

/** Like the service, it sends only what the query asks for. */
export function openMeteo({
  path,
  query,
  weather: { code = 3, laterCode = code, pastCode = code, laterTemperature, shower },
  answer,
  breach,
}) {
  if (path !== '/v1/forecast') return false;
  const now = Date.now();
  const count = (name, otherwise) => Number(query.get(name) ?? otherwise);
  const past = count('past_hours', 0);
  const times = {
    current: timesFrom(now, 1, 15 * MINUTE),
    minutely_15: timesFrom(now, count('forecast_minutely_15', 288), 15 * MINUTE),
    hourly: timesFrom(now - past * HOUR, past + count('forecast_hours', 168)),
    daily: timesFrom(now, count('forecast_days', 7), DAY),
  };
  const option = unknownIn(query, [...OPTIONS.split(' '), ...Object.keys(BLOCKS)]);
  if (option || times.daily.length > 16) return breach(`${option ?? 'forecast_days'} is not allowed`);
  const codeAt = (time) => (time < now - 2 * HOUR ? pastCode : time < now + 2 * HOUR ? code : laterCode);
  const reply = {
    latitude: count('latitude'),
    longitude: count('longitude'),
    generationtime_ms: 0.1,
    utc_offset_seconds: 0,
    timezone: 'UTC',
  };
  for (const [block, variables] of Object.entries(BLOCKS).filter(([name]) => query.has(name))) {
    const column = (valueAt) => (block === 'current' ? valueAt(times.current[0]) : times[block].map(valueAt));
    reply[`${block}_units`] = {};
    reply[block] = { time: column((time) => toIso(time).slice(0, block === 'daily' ? 10 : 16)) };
    for (const name of query.get(block).split(',')) {
      if (!variables[name]) return breach(`${name} is no variable of ${block}`);
      const [unit, valueOf] = variables[name];
      const isInMetres = unit === 'km/h' && query.get('wind_speed_unit') === 'ms';
      reply[`${block}_units`][name] = isInMetres ? 'm/s' : unit;
      reply[block][name] = column((time) => valueOf(codeAt(time)) / (isInMetres ? 3.6 : 1));
    }
    // The present's amount is that of a quarter of an hour.
    if (block === 'current') Object.assign(reply.current, { interval: 900, precipitation: wet(0.75)(code) });
    if (block === 'hourly' && laterTemperature !== undefined)
      reply.hourly.temperature_2m = column((time) => (time < now + 2 * HOUR ? 14 : laterTemperature));
    if (shower && block !== 'daily') {
      const amountAt = (time) => fallen(shower, time, block === 'hourly' ? HOUR : 15 * MINUTE);
      reply[block].precipitation = column(amountAt);
      if (block !== 'minutely_15') reply[block].weather_code = column((time) => (amountAt(time) ? 63 : 3));
    }
  }
  return answer(200, reply);
}

const TOWNS = [
  ['Bergen', 'Vestland', 'Norway', 60.39299, 5.32415, 'Europe/Oslo'],
  ['Bergen', 'Lower Saxony', 'Germany', 52.80837, 9.96374, 'Europe/Berlin'],
  ['Bergen <i>Point</i>', 'New Jersey', 'United States', 40.64677, -74.14153, 'America/New_York'],
  ['Leeds', 'England', 'United Kingdom', 53.79648, -1.54785, 'Europe/London'],
].map(([name, admin1, country, latitude, longitude, timezone]) => ({
  name,
  admin1,
  country,
  latitude,
  longitude,
  timezone,
}));

/** With no match, the reply has no `results`. */
export function geocoding({ path, query, answer, breach }) {
  if (path !== '/v1/search') return false;
  if (!(query.get('count') >= 1 && query.get('count') <= 100)) return breach('count is from 1 to 100');
  const results = TOWNS.filter(({ name }) => name.toLowerCase().startsWith(query.get('name').toLowerCase()));
  return answer(200, { ...(results.length > 0 && { results }), generationtime_ms: 0.1 });
}
