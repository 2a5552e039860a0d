import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eventually, startNodeRed } from './support';

const flowOf = (settings) => [
  { id: 'average', type: 'weather-average', wires: [['out']], ...settings },
  { id: 'out', type: 'debug', complete: 'true', wires: [] },
];
const REPLAY = { clock: 'message', windowMinutes: 60, holdMinutes: 15 };
const PHRASES = [
  'clear',
  'light snow',
  'light snow',
  'light snow',
  'fog',
  'fog',
  'fog',
  'fog',
  'clear',
  'clear',
];
const MESSAGES = PHRASES.map((condition, step) => ({
  payload: {
    condition,
    temperature: step,
    source: 'roof',
    time: new Date(Date.UTC(2026, 0, 5, 8, step * 10)),
  },
}));

const summaries = (nodeRed) => nodeRed.received('out').map(({ weather }) => weather);
const savedFiles = ({ userDir }) =>
  existsSync(join(userDir, 'weather-type')) ? readdirSync(join(userDir, 'weather-type')) : [];

async function feed(nodeRed, messages) {
  const before = summaries(nodeRed).length;
  await nodeRed.inject('average', ...messages);
  await eventually(() => expect(summaries(nodeRed)).toHaveLength(before + messages.length));
}

test('a deploy, a restart and kill -9 in mid-window give the results of an unbroken run', async () => {
  const nodeRed = await startNodeRed({ flow: flowOf(REPLAY) });
  await feed(nodeRed, MESSAGES);
  const unbroken = summaries(nodeRed);
  await nodeRed.inject('average', { reset: true });

  await feed(nodeRed, MESSAGES.slice(0, 2));
  await nodeRed.deploy(flowOf(REPLAY));
  await feed(nodeRed, MESSAGES.slice(2, 3));
  await nodeRed.restart();
  await feed(nodeRed, MESSAGES.slice(3, 7));
  // A kill may cost the last minute.
  await new Promise((resolve) => setTimeout(resolve, 60_000));
  await nodeRed.kill();
  await nodeRed.start();
  await feed(nodeRed, MESSAGES.slice(7));

  expect(summaries(nodeRed).slice(MESSAGES.length)).toEqual(unbroken);
  expect(new Set(unbroken.map(({ code }) => code))).toEqual(new Set(['clear', 'light_snow']));
}, 240_000);

test('after kill -9, what was sent is not sent again, and deleting the node removes its files', async () => {
  const nodeRed = await startNodeRed({ flow: flowOf({ sendOn: 'change' }) });
  await feed(nodeRed, [{ payload: 'light rain' }]);
  await eventually(() => expect(savedFiles(nodeRed)).toEqual(['average.json']));
  await nodeRed.kill();
  await nodeRed.start();
  await nodeRed.inject('average', { payload: 'light rain' }, { flush: true });
  await eventually(() => expect(nodeRed.received('out').length).toBeGreaterThan(1));
  await nodeRed.deploy([]);
  expect(nodeRed.received('out').map(({ payload }) => payload)).toEqual(['light_rain', 'light_rain']);
  expect(savedFiles(nodeRed)).toEqual([]);
});

test('an asynchronous context store keeps the window over a restart', async () => {
  const settings = {
    contextStorage: {
      default: { module: 'memory' },
      disk: { module: 'localfilesystem', config: { cache: false } },
    },
  };
  const nodeRed = await startNodeRed({
    flow: flowOf({ ...REPLAY, store: 'context', contextStore: 'disk' }),
    settings,
  });
  await feed(nodeRed, MESSAGES.slice(0, 4));
  await nodeRed.restart();
  await feed(nodeRed, MESSAGES.slice(4, 5));
  expect(summaries(nodeRed).at(-1).shares).toEqual({ clear: 0.25, light_snow: 0.75 });
  expect(savedFiles(nodeRed)).toEqual([]);
});

test('a window in a subflow survives a restart, and goes with its instance', async () => {
  const placed = { x: 100, y: 100 };
  const definition = [
    { id: 'tab', type: 'tab' },
    {
      id: 'sub',
      type: 'subflow',
      in: [{ wires: [{ id: 'inner-average' }] }],
      out: [{ wires: [{ id: 'inner-average', port: 0 }] }],
    },
    { id: 'inner-average', type: 'weather-average', z: 'sub', ...placed, wires: [[]], ...REPLAY },
    { id: 'out', type: 'debug', z: 'tab', ...placed, complete: 'true', wires: [] },
  ];
  const instance = { id: 'average', type: 'subflow:sub', z: 'tab', ...placed, wires: [['out']] };
  const nodeRed = await startNodeRed({ flow: [...definition, instance] });
  await feed(nodeRed, MESSAGES.slice(0, 4));
  await nodeRed.restart();
  await feed(nodeRed, MESSAGES.slice(4, 5));
  expect(summaries(nodeRed).at(-1).shares).toEqual({ clear: 0.25, light_snow: 0.75 });
  await nodeRed.deploy(definition);
  expect(savedFiles(nodeRed)).toEqual([]);
});
