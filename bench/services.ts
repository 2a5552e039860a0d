// Stand-ins for three services, with replies of the real ones' size. Their forecasts are made anew each hour.
import { createServer } from 'node:http';
import { listen, LOOPBACK } from '../scripts/start/listen';
import { DAY, HOUR, MINUTE, toIso } from '../src/model/time';
import { type Air, airAt } from './weather';

const timesFrom = (start: number, count: number, step: number): number[] =>
  Array.from({ length: count }, (_, index) => start - (start % step) + index * step);

/** The further ahead, the more it differs from the last hour's forecast. */
function forecastFor(time: number): Air {
  const issue = Math.floor(Date.now() / HOUR);
  return airAt(time + (Math.max(time - issue * HOUR, 0) * Math.sin(issue)) / 20);
}

function openMeteo(): object {
  const now = Date.now();
  const ofHour = (air: Air): Record<string, number> => ({
    weather_code: air.rain > 0 ? 61 : Math.floor(air.cover / 26),
    temperature_2m: air.temperature,
    apparent_temperature: air.temperature - 1,
    dew_point_2m: air.temperature - 5,
    relative_humidity_2m: air.humidity,
    cloud_cover: air.cover,
    pressure_msl: air.pressure,
    wind_speed_10m: air.wind,
    wind_gusts_10m: air.gust,
    wind_direction_10m: air.bearing,
    precipitation: air.rain,
    precipitation_probability: air.rain > 0 ? 80 : 10,
    uv_index: air.sun / 100,
  });
  const ofDay = (air: Air): Record<string, number> => ({
    weather_code: ofHour(air).weather_code!,
    temperature_2m_max: air.temperature + 10,
    temperature_2m_min: air.temperature,
    precipitation_sum: air.rain * 3,
  });
  const columns = (times: number[], rowOf: typeof ofHour, timeLength = 16): object => {
    const rows = times.map((time) => rowOf(forecastFor(time)));
    const values = Object.keys(rows[0]!).map((name) => [name, rows.map((row) => row[name])]);
    return { time: times.map((time) => toIso(time).slice(0, timeLength)), ...Object.fromEntries(values) };
  };
  const quarter = now - (now % (15 * MINUTE));
  const units = { temperature_2m: '°C', wind_speed_10m: 'm/s', wind_gusts_10m: 'm/s', precipitation: 'mm' };
  return {
    latitude: 52.5,
    longitude: 13.4,
    generationtime_ms: 0.1,
    utc_offset_seconds: 0,
    timezone: 'GMT',
    current_units: units,
    current: { time: toIso(quarter).slice(0, 16), interval: 900, ...ofHour(airAt(quarter)) },
    minutely_15: columns(timesFrom(now, 12, 15 * MINUTE), ({ rain }) => ({ precipitation: rain / 4 })),
    hourly_units: units,
    hourly: columns(timesFrom(now - 25 * HOUR, 25 + 168, HOUR), ofHour),
    daily: columns(timesFrom(now, 7, DAY), ofDay, 10),
  };
}

function metNorway(): object {
  const timeseries = timesFrom(Date.now(), 90, HOUR).map((time) => {
    const air = forecastFor(time);
    const details = {
      air_temperature: air.temperature,
      air_pressure_at_sea_level: air.pressure,
      relative_humidity: air.humidity,
      cloud_area_fraction: air.cover,
      wind_speed: air.wind,
      wind_from_direction: air.bearing,
    };
    const summary = { symbol_code: air.rain > 0 ? 'lightrain' : 'cloudy' };
    const nextHour = { summary, details: { precipitation_amount: air.rain } };
    return { time: toIso(time), data: { instant: { details }, next_1_hours: nextHour } };
  });
  return { properties: { timeseries } };
}

function brightSky(time: number): object {
  const air = forecastFor(time);
  return {
    timestamp: toIso(time),
    source_id: time <= Date.now() ? 1 : 2,
    icon: air.rain > 0 ? 'rain' : 'cloudy',
    condition: air.rain > 0 ? 'rain' : 'dry',
    temperature: air.temperature,
    relative_humidity: air.humidity,
    pressure_msl: air.pressure,
    cloud_cover: air.cover,
    wind_speed: air.wind * 3.6,
    wind_gust_speed: air.gust * 3.6,
    wind_direction: air.bearing,
    precipitation: air.rain,
  };
}

const sources = [
  { id: 1, observation_type: 'current' },
  { id: 2, observation_type: 'forecast' },
];

const REPLIES: Readonly<Record<string, () => object>> = {
  '/v1/forecast': openMeteo,
  '/weatherapi/locationforecast/2.0/complete': metNorway,
  '/current_weather': () => ({ sources, weather: brightSky(timesFrom(Date.now(), 1, 30 * MINUTE)[0]!) }),
  '/weather': () => ({ sources, weather: timesFrom(Date.now() - DAY, 8 * 24, HOUR).map(brightSky) }),
  '/alerts': () => ({ alerts: [], location: { warn_cell_id: 1 } }),
};

/** Gives the rows for a fetch node's `services`. Silent ones take requests, and never answer. */
export async function startServices({ isSilent = false } = {}): Promise<{ id: string; url: string }[]> {
  const server = createServer(
    ({ url = '' }, response) => isSilent || response.end(JSON.stringify(REPLIES[url.split('?')[0]!]!())),
  );
  const port = await listen(server, { name: 'the services', option: '', chosen: 0, usual: 0 }, console.log);
  return ['open-meteo', 'met-norway', 'bright-sky'].map((id) => ({ id, url: `http://${LOOPBACK}:${port}` }));
}
