import { expect, test, vi } from 'vitest';
import { startBroker } from '../support/broker';
import { callsOf, loadFlow, send } from '../support/flows';

test.each([
  ['parse', {}, '4.0 °C'],
  ['parse', { statusUnit: '°F' }, '39.2 °F'],
  ['station', { statusUnit: '°F' }, '39.2 °F'],
  ['average', {}, '4.0 °C'],
  ['average', { statusUnit: '°F' }, '39.2 °F'],
  ['format', {}, '4.0 °C'],
  ['format', { format: 'card', temperatureUnit: '°F' }, '39.2 °F'],
  ['publish', {}, 'connected: 4.0 °C'],
  ['publish', { units: 'imperial' }, 'connected: 39.2 °F'],
])('weather-%s with %o shows a temperature that has no sky as %s', async (type, settings, text) => {
  const { url } = await startBroker();
  await loadFlow([
    { id: 'broker', type: 'weather-broker', url },
    { id: 'node', type: `weather-${type}`, broker: 'broker', ...settings, wires: [] },
  ]);
  await send('node', { payload: { temperature: 4 } });
  await vi.waitFor(
    () => expect(callsOf('node', 'status').at(-1)).toMatchObject({ fill: 'green', text }),
    10_000,
  );
});
