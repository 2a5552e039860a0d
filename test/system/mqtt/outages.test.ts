import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { minutesAgo, reportOf } from '../../support/published';
import { eventually, retained, startMosquitto, startNodeRed, subscribe } from '../support';
import {
  CODE,
  connectionTopic,
  DISCOVERY,
  flowOf,
  startWithFog,
  STATUS,
  untilRetained,
  untilStatus,
} from './flow';

const stream = (count, last) => [
  ...Array.from({ length: count - 1 }, (_, index) => ({ payload: index % 2 ? 'mist' : 'clear' })),
  { payload: last },
];

function untilSaved({ userDir }) {
  return eventually(() => expect(existsSync(join(userDir, 'weather-type/o.publish.json'))).toBe(true));
}

async function expectAvailable(broker, code) {
  const topics = await untilRetained(broker, { [CODE]: code, [STATUS]: 'online' });
  expect(topics[connectionTopic(topics)]).toBe('online');
}

test('the broker is down at deploy: every message completes, and the newest arrives later', async () => {
  const broker = await startMosquitto();
  await broker.stop();
  const nodeRed = await startNodeRed({ flow: flowOf(broker) });
  await nodeRed.inject('o', ...stream(200, 'fog'));
  await eventually(() => expect(nodeRed.received('completed')).toHaveLength(200));
  await untilStatus(nodeRed, 'offline: connection refused');
  await broker.start();
  await expectAvailable(broker, 'fog');
  expect(nodeRed.log.match(/\] Broker offline/g)).toHaveLength(1);
});

test.each(['3.1.1', '5'])(
  'the broker restarts with nothing retained, on MQTT %s',
  async (protocolVersion) => {
    const broker = await startMosquitto();
    const { topics } = await startWithFog(broker, {}, { protocolVersion });
    await broker.restart();
    expect(await untilRetained(broker, { [STATUS]: 'online' })).toEqual(topics);
  },
);

test('the broker is killed in mid-stream, and what was on its way is not sent again', async () => {
  const broker = await startMosquitto();
  const { nodeRed } = await startWithFog(broker);
  broker.pause();
  await nodeRed.inject('o', ...stream(500, 'mist'));
  await broker.kill();
  await nodeRed.inject('o', { payload: 'thunderstorm' });
  await untilStatus(nodeRed, /^offline/);
  await broker.start();
  const subscriber = await subscribe(broker, CODE);
  await expectAvailable(broker, 'thunderstorm');
  expect(subscriber.payloads(CODE)).toEqual(['thunderstorm']);
  expect(nodeRed.received('completed')).toHaveLength(502);
});

test('weather that goes stale during an outage does not come back', async () => {
  const broker = await startMosquitto();
  await broker.stop();
  const nodeRed = await startNodeRed({ flow: flowOf(broker, { maxAgeMinutes: 1 }) });
  const time = minutesAgo(0.95);
  await nodeRed.inject('o', { weather: reportOf('fog', { time, temperature: 4 }) });
  await eventually(() => expect(minutesAgo(1) > time).toBe(true));
  await broker.start();
  const topics = await untilRetained(broker, { [CODE]: 'unknown', 'weather/garden/cqc/CurIcon': '48' });
  expect(topics).toMatchObject({ [STATUS]: 'offline' });
  expect(topics).not.toHaveProperty(['weather/garden/temperature']);
});

test('Home Assistant restarts, and is sent everything again', async () => {
  const broker = await startMosquitto();
  const { topics } = await startWithFog(broker);
  const { client, messages } = await subscribe(broker);
  await client.publishAsync('homeassistant/status', 'online');
  const live = () =>
    Object.fromEntries(messages.flatMap((each) => (each.retain ? [] : [[each.topic, each.payload]])));
  await eventually(() => expect(live()).toMatchObject(topics));
});

test('a broker that stops answering grows no queue', async () => {
  const broker = await startMosquitto();
  const { nodeRed } = await startWithFog(broker);
  const subscriber = await subscribe(broker);
  broker.pause();
  await nodeRed.inject('o', ...stream(5000, 'thunderstorm'));
  await untilStatus(nodeRed, /^slow broker/);
  await eventually(() => expect(nodeRed.received('completed')).toHaveLength(5001));
  broker.resume();
  await untilRetained(broker, { [CODE]: 'thunderstorm', 'weather/garden/cqc/CurIcon': '35' });
  await untilStatus(nodeRed, 'connected: thunderstorm');
  expect(subscriber.messages.filter(({ retain }) => !retain).length).toBeLessThan(120);
});

test('kill -9 fires the will, and a restart brings back what is fresh with no new input', async () => {
  const broker = await startMosquitto();
  const { nodeRed, topics } = await startWithFog(broker);
  await untilSaved(nodeRed);
  await nodeRed.kill();
  await untilRetained(broker, { [connectionTopic(topics)]: 'offline' });
  await broker.restart();
  await nodeRed.start();
  expect(await untilRetained(broker, { [STATUS]: 'online' })).toEqual(topics);
});

test('two instances with the same node ids share a broker without touching each other', async () => {
  const broker = await startMosquitto();
  const { nodeRed: garden, topics } = await startWithFog(broker);
  const roof = await startNodeRed({ flow: flowOf(broker, { location: 'roof' }) });
  await roof.inject('o', { payload: 'clear' });
  const both = await untilRetained(broker, { 'weather/roof/status': 'online' });
  const roofConnection = connectionTopic(both, DISCOVERY.replace('garden', 'roof'));
  expect(roofConnection).not.toBe(connectionTopic(topics));
  await untilSaved(roof);
  await roof.kill();
  await untilRetained(broker, { ...topics, [roofConnection]: 'offline' });
  await roof.start();
  await untilRetained(broker, { [roofConnection]: 'online' });
  await roof.deploy([]);
  expect(await retained(broker)).toEqual(topics);
  expect(garden.log).not.toContain('Broker offline');
});
