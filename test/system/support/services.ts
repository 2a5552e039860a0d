import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';
import { HOUR, toIso } from '../../../src/model/time';

/** What the services say. Codes are Open-Meteo's: 0 is clear, 3 overcast, 63 rain. */
interface Weather {
  code: number;
  /** Of every hour that is three or more ahead. */
  laterCode: number;
  isDown: boolean;
}

/** Open-Meteo's variables, each with its unit and its value under a code. */
const VARIABLES = {
  weather_code: ['wmo code', (code) => code],
  is_day: ['', () => 1],
  temperature_2m: ['°C', () => 14],
  temperature_2m_max: ['°C', () => 17],
  temperature_2m_min: ['°C', () => 8],
  apparent_temperature: ['°C', () => 13],
  relative_humidity_2m: ['%', () => 70],
  cloud_cover: ['%', (code) => (code === 0 ? 0 : 100)],
  pressure_msl: ['hPa', () => 1011],
  wind_speed_10m: ['km/h', () => 18],
  wind_gusts_10m: ['km/h', () => 27],
  wind_direction_10m: ['°', () => 250],
  precipitation: ['mm', (code) => (code > 50 ? 3 : 0)],
  precipitation_sum: ['mm', (code) => (code > 50 ? 20 : 0)],
  precipitation_probability: ['%', (code) => (code > 50 ? 90 : 0)],
  precipitation_probability_max: ['%', (code) => (code > 50 ? 90 : 0)],
};

/** Like the service, it sends only what the query asks for. */
export function openMeteoReply(query: URLSearchParams, { code = 3, laterCode = code } = {}) {
  const now = Date.now();
  const steps = (count, hours) => Array.from({ length: count }, (_, step) => step * hours);
  const codeAt = (ahead) => (ahead < 3 ? code : laterCode);
  const block = (name, time, values) => {
    const names = query.get(name)?.split(',');
    const each = (make) => Object.fromEntries(names.map((key) => [key, make(...VARIABLES[key])]));
    return (
      names && { [`${name}_units`]: each((unit) => unit), [name]: { time, ...each((_, of) => values(of)) } }
    );
  };
  const series = (name, aheads, format) =>
    block(
      name,
      aheads.map((ahead) => format(toIso(now + ahead * HOUR))),
      (of) => aheads.map(codeAt).map(of),
    );
  return {
    latitude: Number(query.get('latitude')),
    longitude: Number(query.get('longitude')),
    generationtime_ms: 0.1,
    utc_offset_seconds: 0,
    timezone: 'UTC',
    ...block('current', toIso(now).slice(0, 16), (of) => of(code)),
    ...series('hourly', steps(48, 1), (time) => `${time.slice(0, 13)}:00`),
    ...series('daily', steps(7, 24), (time) => time.slice(0, 10)),
  };
}

/** Always cloudy, at 16 °C. */
function metNorwayReply() {
  const timeseries = [0, 1, 2].map((ahead) => ({
    time: toIso((Math.floor(Date.now() / HOUR) + ahead) * HOUR),
    data: {
      instant: { details: { air_temperature: 16 } },
      next_1_hours: { summary: { symbol_code: 'cloudy' } },
    },
  }));
  return { properties: { timeseries } };
}

/** A stand-in for Open-Meteo and MET Norway, until the test ends. Change `weather` to change what it says. */
export async function startServices(initial: Partial<Weather> = {}) {
  const weather = { ...initial };
  const requests: URL[] = [];
  const server = createServer((request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1');
    requests.push(url);
    const answer = (status, body) => response.writeHead(status).end(JSON.stringify(body));
    if (weather.isDown) answer(503, { error: true, reason: 'The service is overloaded' });
    else if (url.pathname === '/v1/forecast') answer(200, openMeteoReply(url.searchParams, weather));
    else if (url.pathname.startsWith('/weatherapi/locationforecast/')) answer(200, metNorwayReply());
    else answer(404, {});
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, weather, requests };
}
