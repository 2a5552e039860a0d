import { expect, vi } from 'vitest';
import { startBroker } from '../../support/broker';
import { callsOf, helper, loadFlow, onTab, send } from '../../support/flows';
import { scratchFolder } from '../../support/folders';

export const CODE = 'weather/garden/code';
export const DISCOVERY = 'homeassistant/device/weather_garden/config';
export const EVERY_TARGET = { homeAssistant: true, cqc: true, smartThings: true };

export const eventually = (assertions) => vi.waitFor(assertions, { timeout: 20_000, interval: 10 });
export const publish = (weather, rest = {}) => send('o', { weather, ...rest });
export const statusText = () => callsOf('o', 'status').at(-1)?.text;
export const deploy = (flow, type = 'full') => helper.setFlows(onTab(flow), type);

export function flowOf(broker, settings = {}, brokerSettings = {}) {
  return [
    { id: 'b', type: 'weather-broker', url: broker.url, ...brokerSettings },
    { id: 'o', type: 'weather-publish', broker: 'b', location: 'garden', wires: [], ...settings },
  ];
}

export async function startPublishing(settings = {}) {
  const broker = await startBroker();
  await loadFlow(flowOf(broker, settings));
  await eventually(() => expect(Object.values(broker.retained)).toContain('online'));
  return broker;
}

export function useUserDir() {
  const userDir = scratchFolder();
  helper.settings({ userDir });
  return userDir;
}

/** The retained topics, less those of connections. */
export const placeTopics = (broker) => Object.keys(broker.retained).filter((topic) => !topic.includes('/_'));

export function untilRetained(broker, expected) {
  const found = () =>
    Object.fromEntries(Object.keys(expected).map((topic) => [topic, broker.retained[topic]]));
  return eventually(() => expect(found()).toEqual(expected));
}
