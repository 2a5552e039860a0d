import { pathToFileURL } from 'node:url';
import { describe, expect, inject, test } from 'vitest';
import manifest from '../../../package.json';
import { eventually, retained, scratchFolder, startMosquitto, startNodeRed, startServices } from '../support';
import { freshClone } from '../support/checkout';
import { install, PACKAGE } from '../support/install';
import { findRuntime } from '../support/runtimes';

const SOURCES = {
  tarball: async () => inject('tarball'),
  'git URL': async () => `git+${pathToFileURL(await freshClone()).href}`,
};

/** Every other setting has a default. */
const wholeFlow = (url) => [
  { id: 'b', type: 'weather-broker', url },
  { id: 'p', type: 'weather-parse', wires: [['a']] },
  { id: 'a', type: 'weather-average', windowMinutes: 30, wires: [['o']] },
  {
    id: 'o',
    type: 'weather-publish',
    broker: 'b',
    location: 'garden',
    homeAssistant: true,
    cqc: true,
    smartThings: true,
  },
];

describe.each([
  { nodeRed: 4, node: 20, sources: ['tarball', 'git URL'] },
  { nodeRed: 5, node: 22, sources: ['tarball'] },
  { nodeRed: 5, node: 24, sources: ['tarball', 'git URL'] },
])('Node-RED $nodeRed on Node $node', ({ sources, ...versions }) => {
  test.each(sources)('installs the %s, and publishes', { timeout: 600_000 }, async (source) => {
    const userDir = scratchFolder();
    await install(await SOURCES[source](), userDir, (await findRuntime(versions)).env);
    const broker = await startMosquitto();
    const nodeRed = await startNodeRed({ ...versions, userDir, flow: wholeFlow(broker.url) });
    expect(nodeRed.log).toContain(`Node-RED version: v${versions.nodeRed}.`);
    expect(nodeRed.log).toMatch(new RegExp(`Node.js +version: v${versions.node}\\.`));

    const { nodes } = await nodeRed.get(`/nodes/${PACKAGE}`);
    const loaded = nodes.filter(({ enabled, err }) => enabled && !err).flatMap(({ types }) => types);
    expect(loaded).toEqual(Object.keys(manifest['node-red'].nodes));

    const { url } = await startServices({ code: 3 });
    const reply = await fetch(
      `${url}/v1/forecast?latitude=50&longitude=8&current=weather_code,temperature_2m`,
    );
    await nodeRed.inject('p', { payload: await reply.json() });
    await eventually(async () => {
      const topics = await retained(broker);
      expect(topics).toMatchObject({
        'weather/garden/code': 'heavy_clouds',
        'weather/garden/cqc/CurTemp': '14',
        'weather/garden/smartthings/temperature': '14',
      });
      expect(Object.keys(topics)).toContainEqual(
        expect.stringMatching(/^homeassistant\/device\/.+\/config$/),
      );
    });
    expect(nodeRed.received('caught')).toEqual([]);
  });
});
