import { expect } from 'vitest';
import { reportOf } from '../../support/published';
import { eventually, retained, startNodeRed } from '../support';

export const CODE = 'weather/garden/code';
export const STATUS = 'weather/garden/status';
export const DISCOVERY = 'homeassistant/device/weather_garden/config';

export function flowOf(broker, settings = {}, brokerSettings = {}) {
  const targets = { homeAssistant: true, cqc: true, smartThings: true };
  return [
    { id: 'b', type: 'weather-broker', url: broker.url, ...brokerSettings },
    { id: 'o', type: 'weather-publish', broker: 'b', location: 'garden', ...targets, ...settings },
    { id: 'complete', type: 'complete', scope: ['o'], wires: [['completed']] },
    { id: 'completed', type: 'debug' },
  ];
}

/** Gives all that is retained, once that includes `expected`. */
export function untilRetained(broker, expected) {
  return eventually(async () => {
    const topics = await retained(broker);
    expect(Object.fromEntries(Object.keys(expected).map((topic) => [topic, topics[topic]]))).toEqual(
      expected,
    );
    return topics;
  });
}

export const untilStatus = (nodeRed, text, id = 'o') =>
  eventually(() => expect(nodeRed.status(id)?.text).toMatch(text));
export const connectionTopic = (topics, discovery = DISCOVERY) =>
  JSON.parse(topics[discovery]).availability[0].topic;

/** A Node-RED that has published fog for the garden, and what the broker then holds. */
export async function startWithFog(broker, settings = {}, brokerSettings = {}) {
  const nodeRed = await startNodeRed({ flow: flowOf(broker, settings, brokerSettings) });
  await nodeRed.inject('o', { weather: reportOf('fog', { temperature: 4 }) });
  return { nodeRed, topics: await untilRetained(broker, { [CODE]: 'fog', [STATUS]: 'online' }) };
}
