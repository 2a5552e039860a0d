import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startBroker } from '../../support/broker';
import { callsOf, collect, helper, loadFlow, send } from '../../support/flows';
import { reportOf } from '../../support/published';
import {
  CODE,
  deploy,
  DISCOVERY,
  eventually,
  flowOf,
  placeTopics,
  publish,
  statusText,
  untilRetained,
  useUserDir,
} from './flow';

const AWNING = 'weather/garden/rules/awning';
const RULE = { id: 'r', type: 'weather-rule', name: 'awning', wires: [['o']] };
const DAY = {
  id: 'day',
  type: 'weather-average',
  windowMinutes: 1440,
  method: 'worst',
  publishAs: 'last 24 h',
  wires: [['o']],
};

const topicsLike = (broker, pattern) => placeTopics(broker).filter((topic) => pattern.test(topic));
const untilGone = (broker, pattern) => eventually(() => expect(topicsLike(broker, pattern)).toEqual([]));

/** The garden has fog, and its rule has heard of rain. */
async function startWithRule(nodes: object[] = [RULE]) {
  const userDir = useUserDir();
  const broker = await startBroker();
  const flowWith = (others, settings = {}) => [
    ...flowOf(broker, { homeAssistant: true, ...settings }),
    ...others,
  ];
  await loadFlow(flowWith(nodes));
  await publish(reportOf('fog'));
  await untilRetained(broker, { 'weather/garden/status': 'online' });
  const before = { ...broker.retained };
  await send('r', { payload: 'light rain' });
  await untilRetained(broker, { [AWNING]: 'true' });
  async function restart(flow, meanwhile = () => {}) {
    await helper.unload();
    meanwhile();
    helper.settings({ userDir });
    await loadFlow(flow);
  }
  return { broker, before, flowWith, restart, userDir };
}

test("a rule is a topic and a binary sensor on the place's device, and leaves the weather alone", async () => {
  const { broker, before } = await startWithRule();
  await send('r', { payload: 'clear' });
  await untilRetained(broker, { ...before, [AWNING]: 'false' });
  expect(broker.payloads(CODE)).toEqual(['fog']);
  expect(JSON.parse(broker.retained[`${AWNING}/state`])).toMatchObject({ name: 'awning', state: false });
  const discovery = JSON.parse(broker.retained['homeassistant/device/weather_garden-rule-awning/config']);
  expect(discovery.device).toEqual(JSON.parse(before[DISCOVERY]).device);
  expect(discovery.components.rule.default_entity_id).toBe('binary_sensor.garden_weather_awning');
  await eventually(() => expect(statusText()).toBe('connected: fog, 1 rule'));
});

test('a silent rule is back after a restart, a lost file or a new location, with no false change', async () => {
  const { broker, flowWith, restart, userDir } = await startWithRule();
  const untilSaid = (count) =>
    eventually(() => expect(broker.payloads(AWNING).length).toBeGreaterThanOrEqual(count));
  await restart(flowWith([RULE]));
  await untilSaid(2);
  await restart(flowWith([RULE]), () => rmSync(join(userDir, 'weather-type/o.publish.json')));
  await untilSaid(3);
  expect(new Set(broker.payloads(AWNING))).toEqual(new Set(['true']));
  await deploy(flowWith([RULE], { location: 'roof' }), 'nodes');
  await untilRetained(broker, { [AWNING]: undefined, 'weather/roof/rules/awning': 'true' });
});

test('a disabled rule is unknown until it is enabled, and so is the rule of a disabled publish node', async () => {
  const { broker, flowWith } = await startWithRule();
  for (const flow of [flowWith([{ ...RULE, d: true }]), flowWith([RULE], { d: true })]) {
    await deploy(flow, 'nodes');
    await untilRetained(broker, { [AWNING]: undefined });
    await eventually(() => expect(JSON.parse(broker.retained[`${AWNING}/state`]).state).toBeNull());
    await deploy(flowWith([RULE]), 'nodes');
    await untilRetained(broker, { [AWNING]: 'true' });
  }
});

test.each([
  ['deleted', []],
  ['renamed', [{ ...RULE, name: 'blind' }]],
  ['unwired', [{ ...RULE, wires: [[]] }]],
])('a rule that is %s is removed, with its entity', async (_kind, nodes) => {
  const { broker, before, flowWith } = await startWithRule();
  await deploy(flowWith(nodes), 'nodes');
  await untilGone(broker, /awning/);
  expect(broker.retained).toMatchObject(before);
});

test('a rule whose change does not get through the nodes in between becomes unknown', async () => {
  const broker = await startBroker();
  await loadFlow([
    ...flowOf(broker),
    { ...RULE, wires: [['gate']] },
    { id: 'gate', type: 'helper', wires: [] },
  ]);
  const held = collect('gate');
  await send('r', { payload: 'light rain' });
  await eventually(() => expect(held).toHaveLength(1));
  await send('o', held[0]);
  await untilRetained(broker, { [AWNING]: 'true' });
  await send('r', { payload: 'clear' });
  await untilRetained(broker, { [AWNING]: undefined });
  await send('o', held[1]);
  await untilRetained(broker, { [AWNING]: 'false' });
});

test('of two rules with one name, the first stays and the second is warned of', async () => {
  const { broker } = await startWithRule([RULE, { ...RULE, id: 'twin' }]);
  await send('twin', { payload: 'clear' });
  await eventually(() => expect(callsOf('o', 'warn')).toEqual([expect.stringContaining(AWNING)]));
  expect(broker.payloads(AWNING)).toEqual(['true']);
});

test("a named window has its own topics and device beside the place's, until its node goes", async () => {
  const broker = await startBroker();
  const now = { id: 'now', type: 'weather-average', windowMinutes: 0.001, wires: [['o']] };
  const flow = [...flowOf(broker, { homeAssistant: true }), now];
  await loadFlow([...flow, { ...DAY, wires: [['o', 'now']] }]);
  await send('day', { payload: { condition: 'hail', temperature: 3 } });
  // A window that is averaged again is that node's own.
  await eventually(() => expect(broker.retained[CODE]).toMatch(/hail/));
  await publish(reportOf('clear'));
  const window = 'weather/garden/windows/last_24_h_';
  await eventually(() =>
    expect(topicsLike(broker, /windows.*\/status$/)).toEqual([expect.stringContaining(window)]),
  );
  const root = topicsLike(broker, /windows.*\/status$/)[0].replace(/\/status$/, '');
  await untilRetained(broker, { [CODE]: 'clear', [`${root}/high`]: '3' });
  expect(broker.retained[`${root}/code`]).toMatch(/hail/);
  const { device, components } = JSON.parse(broker.retained[topicsLike(broker, /-window-/)[0]]);
  expect(device.name).toBe('Garden last 24 h weather');
  expect(components.code.default_entity_id).toBe('sensor.garden_weather_last_24_h_code');
  await deploy(flow, 'nodes');
  await untilGone(broker, /window/);
  expect(broker.retained).toHaveProperty([DISCOVERY]);
});

test('of two windows with one name, the first stays and the second is warned of', async () => {
  const broker = await startBroker();
  await loadFlow([
    ...flowOf(broker, { plainIds: true }),
    DAY,
    { ...DAY, id: 'twin', publishAs: 'Last 24 h' },
  ]);
  const code = 'weather/garden/windows/last_24_h/code';
  await send('day', { payload: 'fog' });
  await untilRetained(broker, { [code]: 'fog' });
  await send('twin', { payload: 'clear' });
  await eventually(() => expect(callsOf('o', 'warn')).toEqual([expect.stringContaining('last_24_h')]));
  expect(broker.payloads(code)).toEqual(['fog']);
});

test('msg.remove takes one window, or a place with all that it has', async () => {
  const broker = await startBroker();
  await loadFlow(flowOf(broker));
  for (const name of ['a', 'b']) await publish(reportOf('fog'), { weatherWindow: { name } });
  await untilRetained(broker, { 'weather/garden/windows/b/status': 'online', [CODE]: undefined });
  await send('o', { remove: true, weatherWindow: { name: 'a' } });
  await untilGone(broker, /windows\/a/);
  expect(broker.retained['weather/garden/windows/b/code']).toBe('fog');
  await send('o', { remove: true });
  await untilGone(broker, /garden/);
});

test.each([['day'], [{ name: ' ' }], [{ name: 'x'.repeat(201) }]])(
  'refuses %j as a window',
  async (weatherWindow) => {
    await loadFlow(flowOf(await startBroker()));
    const caught = collect('caught');
    await publish(reportOf('fog'), { weatherWindow });
    expect(caught).toMatchObject([{ error: { message: expect.stringContaining('msg.weatherWindow.name') } }]);
  },
);
