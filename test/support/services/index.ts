// Stand-ins for the keyless services, on one loopback port. Each enforces the rules that its service documents.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished } from 'vitest';
import { aviationWeather } from './aviation-weather';
import { brightSky } from './bright-sky';
import { metNorway } from './met-norway';
import { nws } from './nws';
import { geocoding, openMeteo } from './open-meteo';
import type { Shower } from './tools';

/** What the services say. Codes are Open-Meteo's: 0 is clear, 3 overcast, 63 rain. */
interface Weather {
  code: number;
  /** These two are of every hour that is three or more ahead. */
  laterCode: number;
  laterTemperature: number;
  isDown: boolean;
  /** The only rain, in place of the codes: Open-Meteo and Bright Sky both tell of it. */
  shower: Shower;
}

/**
 * Runs until the test ends, and fails it if a rule was broken. Change `weather` to change what is said. A function in
 * `faults` answers in place of the service for each path that holds its key.
 */
export async function startServices(initial: Partial<Weather> = {}) {
  const services = { url: '', weather: { ...initial }, faults: {}, requests: [], breaches: [] };
  const standIns = [openMeteo, geocoding, metNorway(), brightSky, nws(), aviationWeather()];
  const server = createServer((request, response) => {
    const { headers } = request;
    const { pathname: path, search, searchParams: query } = new URL(request.url, services.url);
    const seen = { path, search, query, headers, time: Date.now(), status: null };
    services.requests.push(seen);
    const answer = (status, body?, more = {}) => {
      seen.status = status;
      const text = typeof body === 'object' ? JSON.stringify(body) : body;
      const isPacked = text && /gzip/.test(headers['accept-encoding']);
      const own = { date: new Date().toUTCString(), ...(isPacked && { 'content-encoding': 'gzip' }) };
      response.writeHead(status, { ...own, ...more }).end(isPacked ? gzipSync(text) : text);
      return true;
    };
    const breach = (rule, status = 400) =>
      services.breaches.push(`${path}: ${rule}`) && answer(status, { rule });
    const fault = Object.entries(services.faults).find(([part]) => path.includes(part))?.[1];
    if (fault) return fault(answer, response);
    if (services.weather.isDown) return answer(503, { error: true, reason: 'The service is overloaded' });
    const exchange = { ...seen, weather: services.weather, answer, breach };
    if (!standIns.some((standIn) => standIn(exchange))) answer(404, '<html>Not found</html>');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  services.url = `http://127.0.0.1:${server.address().port}`;
  onTestFinished(() => {
    server.close().closeAllConnections();
    expect(services.breaches).toEqual([]);
  });
  return services;
}
