import { MINUTE } from '../../../src/model/time';
import { readExample } from '../examples';
import { at, parseNode } from '../flow';
import type { Position } from '../options';
import type { Program } from './program';

const SOURCE = 'Open-Meteo';
const POLL_MINUTES = 10;

/** The example's request, for another place. OPEN_METEO_URL names another server, such as a self-hosted one. */
function requestUrl({ latitude, longitude }: Position): string {
  const request = readExample('Open-Meteo to Home Assistant').find(({ type }) => type === 'http request')!;
  const { origin, pathname, search } = new URL(String(request.url));
  const url = new URL(pathname + search, process.env.OPEN_METEO_URL || origin);
  url.searchParams.set('latitude', String(latitude));
  url.searchParams.set('longitude', String(longitude));
  return url.href;
}

export function live(position: Position): Program {
  const place = `${position.latitude}, ${position.longitude}`;
  const request = { method: 'GET', ret: 'txt', senderr: true, url: requestUrl(position) };
  return {
    title: `Open-Meteo at ${place}`,
    introduction: `Asking Open-Meteo.com (data: CC BY 4.0) about ${place} every ${POLL_MINUTES} minutes.`,
    inputs: [
      { id: 'ask', type: 'inject', name: 'Ask now', props: [], ...at(0, 0, 'request') },
      { id: 'request', type: 'http request', ...request, ...at(1, 0, SOURCE) },
      parseNode(SOURCE, 2, 0),
    ],
    clock: 'wall',
    windowMinutes: 30,
    hasForecast: true,
    play(send) {
      setInterval(() => send('ask', {}), POLL_MINUTES * MINUTE);
      return Promise.resolve(send('ask', {}));
    },
  };
}
