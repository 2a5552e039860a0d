import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fullSummary } from '../../support/published';
import { eventually, scratchFolder, startMosquitto, startNodeRed, subscribe } from '../support';
import { CODE, connectionTopic, DISCOVERY, flowOf, STATUS, untilRetained, untilStatus } from './flow';

const MQTT_5 = { protocolVersion: '5' };
const connectionsOf = (broker) => broker.log.match(/New client connected .* as weather/g).length;

/** The tests' own subscribers log in as `reader`, and the node as `node`. */
async function startWithAccessList(rules: string[], settings, brokerSettings) {
  const file = join(scratchFolder(), 'acl');
  const write = (lines) =>
    writeFileSync(file, ['user reader', 'topic #', 'user node', ...lines, ''].join('\n'));
  write(rules);
  const broker = await startMosquitto({ users: { reader: 'r', node: 'n' }, config: [`acl_file ${file}`] });
  const credentials = { b: { user: 'node', password: 'n' } };
  const nodeRed = await startNodeRed({ flow: flowOf(broker, settings, brokerSettings), credentials });
  const allow = (lines) => {
    write(lines);
    broker.reload();
  };
  return { broker, nodeRed, allow };
}

test('a refusal by the access list is shown, and all arrives once that is mended', async () => {
  const { broker, nodeRed, allow } = await startWithAccessList(['topic other/#'], {}, MQTT_5);
  await nodeRed.inject('o', { payload: 'mist' }, { payload: 'fog' });
  await untilStatus(nodeRed, /^refused by the access list: weather\//);
  expect(nodeRed.status('o').fill).toBe('red');
  expect(nodeRed.log.match(/refused a message/g)).toHaveLength(1);
  allow(['topic #']);
  const topics = await untilRetained(broker, { [CODE]: 'fog', [STATUS]: 'online' });
  await untilRetained(broker, { [connectionTopic(topics)]: 'online' });
  await untilStatus(nodeRed, 'connected: fog');
  expect(connectionsOf(broker)).toBe(1);
});

test('an account that may only write under its own base publishes there, and clears by its file', async () => {
  const settings = { baseTopic: 'sky', homeAssistant: false };
  const brokerSettings = { ...MQTT_5, baseTopic: 'sky', clientId: 'attic' };
  const { broker, nodeRed } = await startWithAccessList(['topic write sky/#'], settings, brokerSettings);
  await nodeRed.inject('o', { payload: 'fog' });
  await untilRetained(broker, { 'sky/garden/cqc/CurIcon': '20', 'sky/_connections/attic': 'online' });
  await nodeRed.deploy(flowOf(broker, { ...settings, cqc: false }, brokerSettings));
  await untilRetained(broker, { 'sky/garden/cqc/CurIcon': undefined, 'sky/garden/code': 'fog' });
  expect(nodeRed.statuses('o').filter(({ fill }) => fill === 'red')).toEqual([]);
});

test.each(['3.1.1', '5'])(
  'a forecast over the packet limit is left out, on MQTT %s',
  async (protocolVersion) => {
    const broker = await startMosquitto({ config: ['max_packet_size 30000'] });
    const nodeRed = await startNodeRed({ flow: flowOf(broker, {}, { protocolVersion }) });
    const weather = fullSummary();
    const short = {
      ...weather,
      forecast: { ...weather.forecast, hourly: weather.forecast.hourly.slice(0, 3) },
    };
    await nodeRed.inject('o', { weather: short });
    const topics = await untilRetained(broker, { [STATUS]: 'online' });
    expect(topics).toHaveProperty(['weather/garden/forecast/hourly']);
    await nodeRed.inject('o', { weather: { ...weather, temperature: 21 } });
    await untilStatus(nodeRed, 'too large: weather/garden/forecast/hourly');
    const online = {
      [connectionTopic(topics)]: 'online',
      [STATUS]: 'online',
      [DISCOVERY]: topics[DISCOVERY],
    };
    await untilRetained(broker, {
      ...online,
      'weather/garden/forecast/hourly': undefined,
      'weather/garden/smartthings/temperature': '21',
    });
    expect(nodeRed.log).toMatch(/Until it takes \d{5,} bytes/);
    const connections = connectionsOf(broker);
    expect(connections).toBe(protocolVersion === '5' ? 1 : 3);
    await nodeRed.inject('o', {
      weather: {
        ...weather,
        forecast: { ...weather.forecast, hourly: weather.forecast.hourly.slice(9) },
        temperature: 22,
      },
    });
    await untilRetained(broker, { ...online, 'weather/garden/smartthings/temperature': '22' });
    await nodeRed.inject('o', { weather: short });
    await untilStatus(nodeRed, 'connected: light_rain');
    expect(connectionsOf(broker)).toBe(connections);
  },
);

test.each([
  ['max_qos 0', 'connected: fog'],
  ['retain_available false', 'connected, not retained: fog'],
])('a broker with %s is named as the cause on MQTT 3.1.1, and obeyed on MQTT 5', async (line, status) => {
  const broker = await startMosquitto({ config: [line] });
  const subscriber = await subscribe(broker);
  const nodeRed = await startNodeRed({ flow: flowOf(broker, {}, { clientId: 'attic' }) });
  await nodeRed.inject('o', { payload: 'fog' });
  await untilStatus(nodeRed, 'offline: no QoS 1 or retained messages? Try MQTT 5');
  expect(nodeRed.log).toContain('The version is chosen in the broker node');
  await nodeRed.deploy(flowOf(broker, {}, { ...MQTT_5, clientId: 'attic' }));
  await untilStatus(nodeRed, status);
  await eventually(() => expect([CODE, STATUS].map(subscriber.latest)).toEqual(['fog', 'online']));
  await nodeRed.kill();
  await eventually(() =>
    expect(subscriber.payloads('weather/_connections/attic')).toEqual(['online', 'offline']),
  );
});
