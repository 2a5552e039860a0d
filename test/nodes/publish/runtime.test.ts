import { expect, test } from 'vitest';
import { startBroker } from '../../support/broker';
import { callsOf, collect, helper, loadFlow, send } from '../../support/flows';
import { fullSummary, minutesAgo, reportOf, summaryOf } from '../../support/published';
import {
  CODE,
  DISCOVERY,
  eventually,
  EVERY_TARGET,
  flowOf,
  placeTopics,
  publish,
  startPublishing,
  statusText,
  untilRetained,
} from './flow';

const inMilliseconds = (delay) => new Date(Date.now() + delay).toISOString();

test('publishes a payload that it parses itself: the code first, and everything retained at QoS 1', async () => {
  const broker = await startPublishing();
  broker.messages.length = 0;
  await send('o', { topic: 'elsewhere', payload: { condition: 'light rain', temperature: 0 } });
  await untilRetained(broker, {
    [CODE]: 'light_rain',
    'weather/garden/codeNumber': '11',
    'weather/garden/temperature': '0',
    'weather/garden/raining': 'true',
    'weather/garden/status': 'online',
  });
  expect(broker.messages[0].topic).toBe(CODE);
  expect(broker.messages.filter(({ qos, retain }) => qos !== 1 || !retain)).toEqual([]);
  expect(broker.payloads('weather/garden/humidity')).toEqual([]);
  await eventually(() => expect(statusText()).toBe('connected: light_rain'));
});

test('sends only what changed, and clears what is no longer known', async () => {
  const broker = await startPublishing();
  const first = reportOf('fog', { temperature: 4, humidity: 99 });
  await publish(first);
  await untilRetained(broker, { 'weather/garden/status': 'online' });
  broker.messages.length = 0;
  await publish({ ...first, temperature: 5, humidity: null });
  await eventually(() => expect(broker.payloads('weather/garden/temperature')).toHaveLength(1));
  expect(broker.messages.map(({ topic }) => topic.split('/')[2])).toEqual([
    'humidity',
    'state',
    'temperature',
  ]);
  expect(broker.retained).not.toHaveProperty(['weather/garden/humidity']);
});

test('repeats the values at each heartbeat, but not discovery', async () => {
  const broker = await startPublishing({ heartbeatMinutes: 0.01, homeAssistant: true });
  await publish(reportOf('fog'));
  await eventually(() => expect(broker.payloads('weather/garden/status').length).toBeGreaterThan(1));
  expect(broker.payloads(CODE).slice(0, 2)).toEqual(['fog', 'fog']);
  expect(broker.payloads(DISCOVERY)).toHaveLength(1);
});

test('clears stale weather in the way that each consumer understands', async () => {
  const broker = await startPublishing(EVERY_TARGET);
  await publish({ ...fullSummary(), expires: inMilliseconds(2000) });
  await untilRetained(broker, { [CODE]: 'light_rain', 'weather/garden/status': 'online' });
  const discovery = broker.retained[DISCOVERY];
  await untilRetained(broker, {
    [CODE]: 'unknown',
    'weather/garden/worst': 'unknown',
    'weather/garden/status': 'offline',
    'weather/garden/cqc/CurIcon': '48',
    'weather/garden/cqc/CurCondText': 'Unavailable',
    'weather/garden/smartthings/temperatureKnown': 'false',
    'weather/garden/homeassistant/forecast_hourly': '{"forecast":[]}',
    [DISCOVERY]: discovery,
  });
  for (const name of ['temperature', 'raining', 'forecast/daily'])
    expect(broker.retained).not.toHaveProperty([`weather/garden/${name}`]);
  expect(JSON.parse(broker.retained['weather/garden/homeassistant/state']).temperature).toBeNull();
  expect(broker.messages.filter(({ topic, payload }) => /cqc|smartthings/.test(topic) && !payload)).toEqual(
    [],
  );
  await eventually(() => expect(statusText()).toBe('connected: no fresh data'));
});

test('a Report goes stale by its own time, and one that arrives too old is never shown', async () => {
  const broker = await startPublishing({ maxAgeMinutes: 10 });
  await publish(reportOf('hail', { time: minutesAgo(11) }));
  await publish(reportOf('fog', { time: minutesAgo(9.97) }));
  await eventually(() => expect(broker.payloads(CODE)).toEqual(['unknown', 'fog', 'unknown']));
});

test('keeps a fresh observation against an older one of its source, and against a stale one of any', async () => {
  const broker = await startPublishing();
  await publish(reportOf('fog', { time: minutesAgo(5) }));
  await publish(reportOf('hail', { time: minutesAgo(6) }));
  await publish(reportOf('hail', { time: minutesAgo(500), source: 'other' }));
  await publish(reportOf('mist', { time: minutesAgo(-5000) }));
  await publish(reportOf('clear'));
  await eventually(() => expect(broker.payloads(CODE)).toEqual(['fog', 'mist', 'clear']));
});

test('passes on every change of code in a burst of replayed history, in order', async () => {
  const broker = await startPublishing(EVERY_TARGET);
  const kinds = ['fog', 'clear', 'mist'].map((code) => summaryOf(code));
  const history = Array.from({ length: 1500 }, (_, hour) => ({
    ...kinds[hour % 3],
    time: new Date(Date.UTC(2012, 0, 1, hour)).toISOString(),
  }));
  for (const weather of history) helper.getNode('o').receive({ weather });
  await untilRetained(broker, { 'weather/garden/time': history.at(-1).time });
  expect(broker.payloads(CODE)).toEqual(history.map(({ code }) => code));
});

test('offline, it completes each message, says why, and later sends only the newest', async () => {
  const broker = await startBroker();
  await broker.stop();
  await loadFlow(flowOf(broker));
  const completed = [];
  helper.getNode('o')._complete = (_message, error) => completed.push(error);
  for (const code of ['fog', 'mist', 'clear']) await publish(reportOf(code));
  expect(completed).toEqual([undefined, undefined, undefined]);
  await eventually(() => expect(statusText()).toBe('offline: connection refused'));
  await broker.start();
  await untilRetained(broker, { 'weather/garden/status': 'online' });
  expect(broker.payloads(CODE)).toEqual(['clear']);
});

test('sends everything again when Home Assistant says that it has started', async () => {
  const broker = await startPublishing({ homeAssistant: true });
  await publish(reportOf('fog'));
  await untilRetained(broker, { 'weather/garden/status': 'online' });
  const before = broker.retained;
  broker.retained = {};
  broker.publish('homeassistant/status', 'online');
  await eventually(() => expect(broker.retained).toEqual(before));
});

test('warns once of a forecast that is too short for CQC', async () => {
  await startPublishing({ cqc: true });
  await publish(fullSummary());
  await eventually(() => expect(statusText()).toContain('light_rain'));
  expect(callsOf('o', 'warn')).toEqual([]);
  for (const code of ['fog', 'mist']) {
    await publish(reportOf(code));
    await eventually(() => expect(statusText()).toContain(code));
  }
  expect(callsOf('o', 'warn')).toEqual([expect.stringContaining('3 forecast days')]);
});

test('msg.remove = "unused" removes only the entities that have no value', async () => {
  const broker = await startPublishing({ homeAssistant: true });
  const components = () => JSON.parse(broker.retained[DISCOVERY]).components;
  await publish(reportOf('fog', { pm25: 8, pm10: 14 }));
  await eventually(() => expect(components().pm25).toHaveProperty('unique_id'));
  await publish(reportOf('fog', { pm10: 14 }));
  await send('o', { remove: 'unused' });
  await eventually(() => expect(components().pm25).toEqual({ platform: 'sensor' }));
  expect(components().pm10).toHaveProperty('unique_id');
});

test('takes 2,000 places from msg.topic, refuses more, and makes room on msg.remove', async () => {
  const broker = await startPublishing({ perTopic: true });
  const caught = collect('caught');
  const weather = reportOf('unknown');
  for (let topic = 0; topic < 2000; topic++) helper.getNode('o').receive({ weather, topic });
  await publish(weather, { topic: 'extra' });
  expect(caught.map(({ error }) => error.message)).toEqual([expect.stringContaining('2000 places')]);
  await untilRetained(broker, { 'weather/1999/text': 'Unknown' });
  await send('o', { topic: '7', remove: true });
  await publish(reportOf('fog'), { topic: 'extra' });
  await untilRetained(broker, { 'weather/extra/code': 'fog' });
  await eventually(() => expect(placeTopics(broker).filter((topic) => topic.includes('/7/'))).toEqual([]));
});

test.each([
  [{ payload: 'Sunday' }, 'not about weather'],
  [{ payload: 'fog', topic: { a: 1 } }, 'msg.topic'],
])('refuses %j, and keeps what it has', async (message, reason) => {
  const broker = await startPublishing({ perTopic: true });
  const caught = collect('caught');
  await publish(reportOf('mist'));
  await send('o', message);
  expect(caught).toMatchObject([{ ...message, error: { message: expect.stringContaining(reason) } }]);
  await untilRetained(broker, { [CODE]: 'mist' });
});

test.each([
  [{ broker: '' }, {}, 'There is no broker'],
  [{ baseTopic: 'a/#' }, {}, 'Base topic must be'],
  [{}, { url: 'http://anna:secret@127.0.0.1' }, 'Address must be'],
  [{}, { tls: 'missing' }, 'TLS settings cannot be used'],
])('says what is wrong with the settings %j %j', async (settings, brokerSettings, reason) => {
  await loadFlow(flowOf(await startBroker(), settings, brokerSettings));
  const caught = collect('caught');
  await publish(reportOf('fog'));
  expect(caught.at(-1).error.message).toContain(reason);
  expect(caught.at(-1).error.message).not.toContain('secret');
});

test('warns when two nodes publish one place', async () => {
  const flow = flowOf(await startBroker());
  await loadFlow([...flow, { ...flow[1], id: 'twin' }]);
  await publish(reportOf('fog'));
  await send('twin', { payload: 'mist' });
  expect(callsOf('twin', 'warn')).toEqual([expect.stringContaining('weather/garden')]);
});
