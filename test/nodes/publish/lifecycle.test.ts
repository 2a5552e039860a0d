import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startBroker } from '../../support/broker';
import { callsOf, helper, loadFlow, send } from '../../support/flows';
import { fullSummary, reportOf } from '../../support/published';
import {
  CODE,
  deploy,
  DISCOVERY,
  eventually,
  EVERY_TARGET,
  flowOf,
  placeTopics,
  publish,
  startPublishing,
  untilRetained,
  useUserDir,
} from './flow';

const VERSION_1 = readFileSync(join(import.meta.dirname, 'fixtures/version-1.json'), 'utf8');
const STATUS = 'weather/garden/status';

async function startWithWeather() {
  const broker = await startPublishing(EVERY_TARGET);
  await publish(fullSummary());
  await untilRetained(broker, { [STATUS]: 'online' });
  return broker;
}

/** Starts as after a restart, with that text as the node's file. */
async function startWithFile(text, time = '2026-03-01T12:30:00Z') {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(time) });
  onTestFinished(() => vi.useRealTimers());
  const folder = join(useUserDir(), 'weather-type');
  mkdirSync(folder);
  writeFileSync(join(folder, 'o.publish.json'), text);
  return { folder, broker: await startPublishing({ homeAssistant: true }) };
}

const cleared = (broker) => broker.messages.filter(({ payload }) => payload === '').map(({ topic }) => topic);

test.each(['full', 'nodes'])('a %s deploy with a new name removes nothing', async (type) => {
  const broker = await startWithWeather();
  const before = { ...broker.retained };
  await deploy(flowOf(broker, { ...EVERY_TARGET, name: 'Renamed' }), type);
  await eventually(() => expect(broker.payloads(STATUS)).toEqual(['online', 'online']));
  expect(broker.retained).toEqual(before);
  expect(cleared(broker)).toEqual([]);
});

test('disabling removes nothing, and marks the place offline until it is enabled', async () => {
  const broker = await startWithWeather();
  await deploy(flowOf(broker, { ...EVERY_TARGET, d: true }), 'nodes');
  await untilRetained(broker, { [STATUS]: 'offline' });
  await deploy(flowOf(broker, EVERY_TARGET), 'nodes');
  await untilRetained(broker, { [STATUS]: 'online', [CODE]: 'light_rain' });
  expect(cleared(broker)).toEqual([]);
});

test.each([
  ['homeAssistant', /homeassistant/],
  ['cqc', /\/cqc\//],
  ['smartThings', /\/smartthings\//],
])('unticking %s removes its topics and no others', async (target, pattern) => {
  const broker = await startWithWeather();
  const others = placeTopics(broker).filter((topic) => !pattern.test(topic));
  expect(others.length).toBeLessThan(placeTopics(broker).length);
  await deploy(flowOf(broker, { ...EVERY_TARGET, [target]: false }));
  await eventually(() => expect(placeTopics(broker)).toEqual(others));
});

test('a new location removes the old one, and a new base topic moves the place', async () => {
  const broker = await startWithWeather();
  await deploy(flowOf(broker, { baseTopic: 'sky/' }));
  await untilRetained(broker, { 'sky/garden/status': 'online', [CODE]: undefined });
  await deploy(flowOf(broker, { location: 'roof' }));
  await eventually(() => expect(placeTopics(broker)).toEqual([]));
});

test('another broker gets the place, and the first is cleared', async () => {
  const [first, second] = [await startWithWeather(), await startBroker()];
  const other = { id: 'other', type: 'weather-broker', url: second.url };
  await deploy([other, ...flowOf(first, { broker: 'other' })]);
  await untilRetained(second, { [CODE]: 'light_rain' });
  expect(placeTopics(first)).toEqual([]);
});

test('deleting the node with its broker leaves no topic, file or socket, and takes the entities first', async () => {
  const userDir = useUserDir();
  const broker = await startWithWeather();
  await eventually(() => expect(readdirSync(join(userDir, 'weather-type'))).toEqual(['o.publish.json']));
  await deploy([]);
  expect(broker.retained).toEqual({});
  expect(cleared(broker)[0]).toBe(DISCOVERY);
  await eventually(() => expect(readdirSync(join(userDir, 'weather-type'))).toEqual([]));
  await eventually(() => expect(broker.sockets.size).toBe(0));
});

test('a node that is deleted while disabled is cleared when its broker node next starts', async () => {
  const userDir = useUserDir();
  const broker = await startWithWeather();
  await deploy(flowOf(broker, { d: true }));
  await deploy(flowOf(broker).slice(0, 1));
  await eventually(() => expect(readdirSync(join(userDir, 'weather-type'))).toEqual([]));
  expect(placeTopics(broker)).toEqual([]);
});

test('a node that is deleted while the broker is away is cleared when it is back', async () => {
  const broker = await startWithWeather();
  const kept = broker.retained;
  await broker.stop();
  await deploy(flowOf(broker).slice(0, 1), 'nodes');
  await broker.start();
  broker.retained = kept;
  await eventually(() => expect(placeTopics(broker)).toEqual([]));
});

test('entities outlast a restart, even if their values do not come again', async () => {
  const userDir = useUserDir();
  const broker = await startWithWeather();
  const discovery = broker.retained[DISCOVERY];
  await helper.unload();
  helper.settings({ userDir });
  await loadFlow(flowOf(broker, EVERY_TARGET));
  await publish(reportOf('fog'));
  await untilRetained(broker, { [CODE]: 'fog', 'weather/garden/temperature': undefined });
  await eventually(() => expect(broker.payloads(DISCOVERY)).toEqual([discovery, discovery]));
});

test('a file of version 1 brings back what is fresh, and clears what is no longer wanted', async () => {
  const { broker } = await startWithFile(VERSION_1);
  await untilRetained(broker, { [CODE]: 'fog', 'weather/garden/temperature': '4', [STATUS]: 'online' });
  expect(cleared(broker)).toEqual(['weather/garden/cqc/CurIcon']);
  expect(JSON.parse(broker.retained[DISCOVERY]).components).toHaveProperty('humidity');
});

test('a saved Summary without an end does not come back after the maximum age', async () => {
  const { broker } = await startWithFile(VERSION_1, '2026-03-01T14:01:00Z');
  await eventually(() => expect(cleared(broker)).toContain('weather/garden/temperature'));
  expect(broker.payloads(CODE)).toEqual(['unknown']);
  expect(broker.payloads(STATUS)).toEqual(['offline']);
});

test.each([
  ['cut off', VERSION_1.slice(0, 200)],
  ['too new', VERSION_1.replace('"version": 1', '"version": 3')],
  ['without flags', VERSION_1.replace('"flags"', '"flogs"')],
])('a file that is %s is set aside, and the node goes on', async (_kind, text) => {
  const { broker, folder } = await startWithFile(text);
  expect(callsOf('o', 'warn')).toEqual([expect.stringContaining('set-aside')]);
  expect(readFileSync(join(folder, readdirSync(folder)[0]), 'utf8')).toBe(text);
  await publish(reportOf('mist'));
  await eventually(() => expect(broker.payloads(CODE)).toEqual(['mist']));
});

test('a node that leaves a place it shared clears nothing of the other node', async () => {
  const broker = await startBroker();
  const flowWith = (location) => [
    ...flowOf(broker, EVERY_TARGET),
    { ...flowOf(broker, { ...EVERY_TARGET, location })[1], id: 'second' },
  ];
  await loadFlow(flowWith('garden'));
  await publish(fullSummary());
  await send('second', { weather: fullSummary() });
  await untilRetained(broker, { [STATUS]: 'online' });
  await deploy(flowWith('roof'), 'nodes');
  await send('second', { weather: fullSummary() });
  await untilRetained(broker, { 'weather/roof/status': 'online' });
  expect(cleared(broker)).toEqual([]);
});
