import { expect, test } from 'vitest';
import { eventually, openEditor, startMosquitto, startNodeRed } from '../support';
import {
  dragFromPalette,
  errorsOf,
  openBrokerForm,
  openForm,
  pressDeploy,
  pressDone,
  screenshot,
} from '../support/editor';
import { CODE, flowOf, STATUS, untilRetained, untilStatus } from './flow';

const USERS = { anna: 'right one' };
const LOGIN = { user: 'anna', password: USERS.anna };

/** Node-RED's own broker node, with a client id and a last will of its own, and a node that uses it. */
function coreNodes({ port }, settings = {}) {
  const own = {
    clientid: 'house',
    keepalive: '60',
    willTopic: 'house/status',
    willPayload: 'gone',
    willRetain: 'true',
  };
  return [
    { id: 'core', type: 'mqtt-broker', name: 'House', broker: '127.0.0.1', port, ...own, ...settings },
    { id: 'lamp', type: 'mqtt out', broker: 'core', topic: 'lamp' },
  ];
}

/** The broker node's own address leads nowhere, so only the other node's can work. */
const following = () => flowOf({ url: 'mqtt://127.0.0.1:1' }, {}, { mqttBroker: 'core', clientId: 'attic' });

test.each([
  ['MQTT 3.1', {}, { protocolVersion: '3' }, 'p1'],
  ['MQTT 5 over TLS', { tls: true }, { protocolVersion: '5', usetls: true, tls: 'trust' }, 'p5'],
  ['a WebSocket', { webSocket: true }, { protocolVersion: '4' }, 'p2'],
])(
  'takes %s and the login from the other node, with its own client id and will',
  async (_kind, transport, settings, version) => {
    const broker = await startMosquitto({ ...transport, users: USERS });
    const server = transport.webSocket ? { broker: broker.url } : {};
    const trust = {
      id: 'trust',
      type: 'tls-config',
      cert: '',
      key: '',
      ca: broker.certificates?.ca ?? '',
      verifyservercert: true,
    };
    const flow = [...following(), ...coreNodes(broker, { ...settings, ...server }), trust];
    const nodeRed = await startNodeRed({ flow, credentials: { core: LOGIN } });
    await nodeRed.inject('o', { payload: 'fog' });
    await untilRetained(broker, { [STATUS]: 'online', 'weather/_connections/attic': 'online' });
    await eventually(() =>
      expect(
        broker.log
          .match(/as \w+ \(p\d/g)
          .filter((line) => /attic|house/.test(line))
          .sort(),
      ).toEqual([`as attic (${version}`, `as house (${version}`]),
    );
    await nodeRed.kill();
    await untilRetained(broker, { 'weather/_connections/attic': 'offline', 'house/status': 'gone' });
  },
);

test('follows a new password there, and says so if that node is disabled or has no address', async () => {
  const broker = await startMosquitto({ users: USERS });
  const flowWith = (settings) => [...following(), coreNodes(broker, settings)[0]];
  const credentials = { core: { ...LOGIN, password: 'mistaken' } };
  const nodeRed = await startNodeRed({ flow: flowWith({}), credentials });
  await untilStatus(nodeRed, /password/);
  await nodeRed.deploy(flowWith({ credentials: LOGIN }), 'nodes');
  await untilStatus(nodeRed, /^connected/);
  await nodeRed.deploy(flowWith({ d: true }), 'nodes');
  await eventually(() => expect(nodeRed.log).toContain('"Same as" broker is missing or disabled'));
  await nodeRed.deploy(flowWith({ broker: 'ftp://anna:mistaken@127.0.0.1' }), 'nodes');
  await eventually(() => expect(nodeRed.log).toContain('"Same as" broker has no usable address'));
  expect(nodeRed.status('o').fill).toBe('red');
  expect(nodeRed.log + JSON.stringify(nodeRed.statuses('o'))).not.toMatch(/mistaken|right one/);
});

test('a node from the palette takes the broker in one click, and gives Back yard plain ids', async () => {
  const broker = await startMosquitto({ users: USERS });
  const nodeRed = await startNodeRed({ flow: coreNodes(broker), credentials: { core: LOGIN } });
  const page = await openEditor(nodeRed);
  const id = await dragFromPalette(page, 'weather-publish', 600, 400);
  await openForm(page, id);
  await screenshot(page, 'core-broker-offer');
  await page.getByRole('button', { name: 'Use House' }).click();
  await page.getByLabel('Location').fill('Back yard');
  await page.getByLabel('Home Assistant', { exact: true }).check();
  expect(await page.locator('#weather-publish-topic').innerText()).toBe('weather/back_yard/code');
  expect(await page.getByLabel('Weather entity').inputValue()).toContain(
    'sensor.back_yard_weather_condition',
  );
  await screenshot(page, 'core-broker-chosen');
  await pressDone(page);
  for (const each of [id, 'core', 'lamp']) expect(await errorsOf(page, each), each).toEqual([]);
  await pressDeploy(page);
  await untilStatus(nodeRed, /^connected/, id);
  await nodeRed.inject(id, { payload: 'fog' });
  const topics = await untilRetained(broker, { 'weather/back_yard/status': 'online', [CODE]: undefined });
  expect(topics).toHaveProperty(['homeassistant/device/weather_back_yard/config']);
  expect(JSON.stringify(await nodeRed.get('/flows'))).not.toContain(USERS.anna);

  await openForm(page, id);
  const form = await openBrokerForm(page);
  await screenshot(page, 'core-broker-form');
  expect(await form.getByLabel('Same as').inputValue()).toBe('core');
  expect(await form.getByLabel('Password').isVisible()).toBe(false);
});
