import type { FlowNode } from '../scripts/start/node-red';
import { presetsIn } from '../src/rules/presets';
import { nodeOn } from './node-red';

/** Where the home's broker and weather services are. */
export interface Addresses {
  readonly brokerUrl: string;
  readonly services: readonly object[];
}

const RULES = ['awning', 'blinds', 'frost', 'sprinkler'] as const;
const SITE = { latitude: 52.5, longitude: 13.4 };

/** A station and three services feed an average and four rules, which are all published to Home Assistant. */
export function homeFlow({ brokerUrl, services }: Addresses): FlowNode[] {
  const node = nodeOn('tab');
  // Rules get the sources themselves, so that a gust is not averaged away.
  const readers = ['average', ...RULES];
  return [
    { id: 'tab', type: 'tab' },
    { id: 'broker', type: 'weather-broker', url: brokerUrl },
    node('station', 'weather-station', { ...SITE, elevation: 40 }, readers),
    node('fetch', 'weather-fetch', { ...SITE, services, contact: 'bench@example.org' }, readers),
    node('average', 'weather-average', {}, ['publish']),
    ...RULES.map((id) => node(id, 'weather-rule', presetsIn('metric')[id], ['publish'])),
    node('publish', 'weather-publish', { broker: 'broker', homeAssistant: true }),
    node('catch', 'catch', {}, ['errors']),
    node('errors', 'sink'),
  ];
}
