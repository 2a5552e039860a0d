import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from './processes';

const FOLDER = join(ROOT, 'examples');

/** As the editor's menu shows them. */
export const EXAMPLES = readdirSync(FOLDER).map((file) => basename(file, '.json'));

export function readExample(name: string) {
  return JSON.parse(readFileSync(join(FOLDER, `${name}.json`), 'utf8'));
}

/** The flow with its brokers and services pointed at the test's own, and the place and contact that a user fills in. */
export function pointedAt(flow, broker: { url: string; port: number }, services: { url: string }) {
  const changes = {
    'weather-broker': () => ({ url: broker.url }),
    'mqtt-broker': () => ({ broker: '127.0.0.1', port: broker.port }),
    'weather-fetch': (node) => ({
      services: node.services.map((service) => ({ ...service, url: services.url })),
      latitude: '52.52',
      longitude: '13.41',
      contact: 'me@example.org',
    }),
    'http request': ({ url }) => ({ url: url.replace(/^\w+:\/\/[^/]+/, services.url) }),
  };
  return flow.map((node) => ({ ...node, ...changes[node.type]?.(node) }));
}
