import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { connect, createServer, type Socket } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { fullSummary, minutesAgo, reportOf } from '../../support/published';
import { eventually, retained, scratchFolder, startMosquitto, startNodeRed, subscribe } from '../support';
import { CODE, flowOf, startWithFog, STATUS, untilRetained, untilStatus } from './flow';

const filesOf = ({ userDir }) => join(userDir, 'weather-type');
const savedBy = (nodeRed) => readFileSync(join(filesOf(nodeRed), 'o.publish.json'), 'utf8');
const placeTopics = (topics) => Object.keys(topics).filter((topic) => !topic.includes('/_connections/'));

/** A link to the broker that can die without a word, as when a cable is pulled. */
async function startLink(broker) {
  const sockets = new Set<Socket>();
  const link = { url: '', cut: () => sockets.forEach((socket) => socket.unpipe().resume()) };
  const server = createServer((near) => {
    const far = connect(broker.port, '127.0.0.1');
    for (const socket of [near, far]) sockets.add(socket.on('error', () => {}));
    near.pipe(far).pipe(near);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  link.url = `mqtt://127.0.0.1:${server.address().port}`;
  return link;
}

test('on a new SD card, the old rain of each place goes stale, and topics of others stay', async () => {
  const broker = await startMosquitto();
  const flow = flowOf(broker, { perTopic: true, maxAgeMinutes: 1 });
  const old = await startNodeRed({ flow });
  const weather = reportOf('light rain', { time: minutesAgo(0.75), temperature: 9 });
  await old.inject('o', { weather }, { weather, topic: 'shed' });
  await untilRetained(broker, { [CODE]: 'light_rain', 'weather/shed/status': 'online' });
  await old.kill();
  const { client } = await subscribe(broker, 'nothing');
  await client.publishAsync('weather/garden/soil', '31', { retain: true, qos: 1 });
  await startNodeRed({ flow });
  const topics = await untilRetained(broker, {
    [CODE]: 'unknown',
    [STATUS]: 'offline',
    'weather/garden/temperature': undefined,
    'weather/garden/cqc/CurIcon': '48',
    'weather/shed/status': 'offline',
  });
  expect(topics['weather/garden/soil']).toBe('31');
});

test('a crashed broker comes back with cleared values and a renamed place, which are cleared again', async () => {
  const config = ['persistence true', `persistence_location ${scratchFolder()}/`];
  const broker = await startMosquitto({ config });
  const flowWith = (location) => [...flowOf(broker), { ...flowOf(broker, { location })[1], id: 'second' }];
  const nodeRed = await startNodeRed({ flow: flowWith('shed') });
  for (const id of ['o', 'second']) await nodeRed.inject(id, { weather: fullSummary() });
  await untilRetained(broker, { [STATUS]: 'online', 'weather/shed/status': 'online' });
  // It saves its state as it stops, and not again.
  await broker.restart();
  await nodeRed.deploy(flowWith('roof'));
  for (const id of ['o', 'second']) await nodeRed.inject(id, { payload: 'clear' });
  const gone = { 'weather/garden/temperature': undefined, 'weather/shed/_owner': undefined };
  await untilRetained(broker, {
    ...gone,
    'weather/garden/cqc/CurCondText': 'Clear',
    'weather/roof/status': 'online',
  });
  const wanted = placeTopics(await retained(broker));
  await nodeRed.stop();
  await broker.kill();
  await broker.start();
  expect(await retained(broker)).toMatchObject({
    'weather/garden/temperature': '20',
    'weather/shed/code': 'light_rain',
  });
  await nodeRed.start();
  await eventually(async () => expect(placeTopics(await retained(broker)).sort()).toEqual(wanted.sort()));
});

test('a node that is deleted while the link is silently dead is removed once it is back', async () => {
  const broker = await startMosquitto();
  const link = await startLink(broker);
  const settings = { url: link.url, keepaliveSeconds: 5 };
  const { nodeRed, topics } = await startWithFog(broker, {}, settings);
  link.cut();
  await nodeRed.deploy(flowOf(broker, {}, settings).slice(0, 1), 'nodes');
  expect(placeTopics(await retained(broker))).toEqual(placeTopics(topics));
  await eventually(async () => expect(placeTopics(await retained(broker))).toEqual([]));
  await eventually(() => expect(readdirSync(filesOf(nodeRed))).toEqual([]));
});

test.each([
  ['code', 'light rain', CODE, 'light_rain'],
  ['flag', { condition: 'fog', windSpeed: 20 }, 'weather/garden/windy', 'true'],
])(
  'a change of %s outlives kill -9 at that very moment, with a disk that takes no writes',
  async (_kind, payload, topic, value) => {
    const broker = await startMosquitto();
    const { nodeRed } = await startWithFog(broker);
    await nodeRed.stop();
    const saved = savedBy(nodeRed);
    // Each write begins with this file. Permissions would not stop a test that runs as root.
    mkdirSync(join(filesOf(nodeRed), 'o.publish.json.draft'));
    await nodeRed.start();
    await untilStatus(nodeRed, 'connected: fog');
    const subscriber = await subscribe(broker);
    const seen = new Promise<void>((resolve) =>
      subscriber.client.on('message', (each, text) => each === topic && String(text) === value && resolve()),
    );
    // It may be killed before it has said that it took the message.
    await Promise.all([seen.then(() => nodeRed.kill()), nodeRed.inject('o', { payload }).catch(() => {})]);
    expect(savedBy(nodeRed)).toBe(saved);
    subscriber.messages.length = 0;
    await nodeRed.start();
    await eventually(() => expect(subscriber.payloads(STATUS)).toContain('online'));
    expect(new Set(subscriber.payloads(topic))).toEqual(new Set([value]));
  },
);

test('a change that the broker never got outlives kill -9, and goes before what the broker has', async () => {
  const broker = await startMosquitto();
  const link = await startLink(broker);
  const { nodeRed } = await startWithFog(broker, {}, { url: link.url });
  link.cut();
  await nodeRed.inject('o', { payload: 'light rain' });
  await eventually(() => expect(savedBy(nodeRed)).toContain('light_rain'));
  await nodeRed.kill();
  expect(await retained(broker)).toMatchObject({ [CODE]: 'fog' });
  await nodeRed.start();
  await untilRetained(broker, { [CODE]: 'light_rain', 'weather/garden/raining': 'true' });
});

test('with readOnly no file is written, and a restart takes the weather back from the broker', async () => {
  const broker = await startMosquitto();
  const nodeRed = await startNodeRed({ flow: flowOf(broker), settings: { readOnly: true } });
  await nodeRed.inject('o', { weather: reportOf('fog', { temperature: 4 }) });
  const before = await untilRetained(broker, { [STATUS]: 'online' });
  await nodeRed.restart();
  await untilStatus(nodeRed, 'connected: fog');
  await eventually(async () => expect(await retained(broker)).toEqual(before));
  expect(existsSync(filesOf(nodeRed))).toBe(false);
});
