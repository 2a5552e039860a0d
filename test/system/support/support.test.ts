import { describe, expect, test } from 'vitest';
import { eventually, openEditor, retained, startMosquitto, startNodeRed, subscribe } from '.';

const FLOW = [
  { id: 'parse', type: 'weather-parse', wires: [['out']] },
  { id: 'out', type: 'debug' },
];

describe('Node-RED', () => {
  test('shows what a flow does, through a deploy and a kill', async () => {
    const nodeRed = await startNodeRed();
    await nodeRed.deploy(FLOW);
    await nodeRed.kill();
    await nodeRed.start();
    await nodeRed.inject('parse', { payload: Buffer.from('{"temperature": 7}') }, { payload: true });
    await eventually(() => {
      expect(nodeRed.received('out')).toMatchObject([{ weather: { temperature: 7 } }]);
      expect(nodeRed.received('caught')).toMatchObject([{ payload: true }]);
      expect(nodeRed.status('parse')).toMatchObject({ fill: 'red' });
    });
    await expect(nodeRed.inject('nobody', {})).rejects.toThrow('No node "nobody"');
  });

  test.each([true, false])('has the dashboard only on request: %s', async (dashboard) => {
    const nodeRed = await startNodeRed({ dashboard });
    const types = (await nodeRed.get('/nodes')).flatMap((set) => set.types);
    expect(types.includes('ui-template')).toBe(dashboard);
  });

  test('opens in Chromium', async () => {
    const page = await openEditor(await startNodeRed({ flow: FLOW }));
    expect(await page.locator('.red-ui-palette-node[data-palette-type="weather-parse"]').count()).toBe(1);
  });
});

describe('Mosquitto', () => {
  test.each([
    {},
    { users: { garden: 'secret' } },
    { tls: true },
    { webSocket: true },
    { webSocket: true, tls: true },
  ])('retains until it restarts: %j', async (options) => {
    const broker = await startMosquitto(options);
    const subscriber = await subscribe(broker);
    await subscriber.client.publishAsync('a', 'kept', { qos: 1, retain: true });
    await eventually(() => expect(subscriber.payloads('a')).toEqual(['kept']));
    expect(await retained(broker)).toEqual({ a: 'kept' });
    await broker.restart();
    expect(await retained(broker)).toEqual({});
  });
});
