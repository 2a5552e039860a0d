import { describe, expect, test } from 'vitest';
import { EXAMPLES, eventually, openPage, pointedAt, readExample, retained } from './support';
import { startMosquitto, startNodeRed, startServices, subscribe } from './support';

const [CLEAR, OVERCAST, RAIN] = [0, 3, 63];

async function start(name, weather = {}) {
  const [broker, services] = await Promise.all([startMosquitto(), startServices(weather)]);
  const subscriber = await subscribe(broker);
  const flow = pointedAt(readExample(name), broker, services);
  const nodeRed = await startNodeRed({ flow, dashboard: flow.some(({ type }) => type === 'ui-base') });
  const lastPayload = (id) => nodeRed.received(id).at(-1)?.payload;
  return { broker, services, subscriber, nodeRed, lastPayload };
}

/** Node-RED's own MQTT node drops what it is sent before it has connected. */
const untilConnected = (nodeRed, id) => eventually(() => expect(nodeRed.status(id)?.fill).toBe('green'));

const SCENARIOS = {
  async 'A first look'(name) {
    const { nodeRed, lastPayload } = await start(name);
    await nodeRed.inject('first-rain', {});
    await eventually(() => {
      expect(lastPayload('first-averaged')).toBe('light_rain');
      expect(lastPayload('first-described')).toMatch(/^Light rain/);
    });
    for (const button of ['sun', 'german', 'object']) await nodeRed.inject(`first-${button}`, {});
    const codes = ['light_rain', 'clear', expect.stringContaining('snow_showers'), 'fog'];
    await eventually(() =>
      expect(nodeRed.received('first-parsed').map(({ payload }) => payload)).toEqual(codes),
    );
    return nodeRed;
  },

  async 'Open-Meteo to Home Assistant'(name) {
    const { nodeRed, broker } = await start(name, { code: RAIN });
    await eventually(async () => {
      const topics = await retained(broker);
      expect(topics).toMatchObject({ 'weather/home/code': 'heavy_rain', 'weather/home/temperature': '14' });
      expect(topics['weather/home/forecast/daily']).toContain('"high":17');
      const discovery = Object.keys(topics).filter((topic) =>
        /^homeassistant\/device\/.+\/config$/.test(topic),
      );
      expect(discovery).toHaveLength(1);
    });
    return nodeRed;
  },

  async 'Own station and two services'(name) {
    const { nodeRed, subscriber } = await start(name, { code: OVERCAST });
    const body = new URLSearchParams('PASSKEY=0123ABCD&stationtype=GW2000&dateutc=now&tempf=59&rainratein=0');
    expect((await fetch(`${nodeRed.url}/weather-station`, { method: 'POST', body })).status).toBe(204);
    await eventually(() => {
      const state = JSON.parse(subscriber.latest('weather/garden/state'));
      expect(state.sources.map(({ source }) => source).sort()).toEqual([
        'Station',
        'met-norway@blend-fetch',
        'open-meteo@blend-fetch',
      ]);
      expect(state).toMatchObject({ code: 'heavy_clouds', temperature: 15 });
    });
    return nodeRed;
  },

  async 'Retract an awning for rain'(name) {
    const { nodeRed, subscriber } = await start(name, { code: CLEAR });
    const expectCommand = (command) =>
      eventually(() => expect(subscriber.latest('awning/command')).toBe(command));
    await untilConnected(nodeRed, 'awning-command');
    await nodeRed.inject('awning-fetch', {});
    await expectCommand('allow');
    await nodeRed.inject('awning-average', { payload: { source: 'Rain sensor', raining: true } });
    await expectCommand('retract');
    return nodeRed;
  },

  async 'Skip the sprinkler when rain is coming'(name) {
    const { nodeRed, subscriber, lastPayload } = await start(name, {
      code: CLEAR,
      laterCode: RAIN,
    });
    await untilConnected(nodeRed, 'sprinkler-command');
    await eventually(() => expect(lastPayload('sprinkler-outlook')).toMatch(/rain/));
    await nodeRed.inject('sprinkler-morning', {});
    await eventually(() => expect(nodeRed.received('sprinkler-skipped')).toHaveLength(1));

    const dry = await startServices({ code: CLEAR });
    const reply = await fetch(`${dry.url}/v1/forecast?latitude=50&longitude=8&hourly=weather_code`);
    await nodeRed.inject('sprinkler-ahead', { reset: true });
    await nodeRed.inject('sprinkler-ahead', { payload: await reply.json() });
    await eventually(() => expect(lastPayload('sprinkler-outlook')).toBe('clear'));
    expect(subscriber.payloads('sprinkler/command')).toEqual([]);
    await nodeRed.inject('sprinkler-morning', {});
    await eventually(() => expect(subscriber.payloads('sprinkler/command')).toEqual(['start']));
    return nodeRed;
  },

  async CQC(name) {
    const { nodeRed, subscriber } = await start(name);
    await nodeRed.inject('cqc-sample', {});
    await eventually(() => {
      expect(subscriber.latest('weather/cqc-example/cqc/CurTemp')).toBe('12');
      expect(subscriber.latest('weather/cqc-example/cqc/CurIcon')).toBe('12');
    });
    return nodeRed;
  },

  async SmartThings(name) {
    const { nodeRed, subscriber, lastPayload } = await start(name);
    await nodeRed.inject('smartthings-sample', {});
    await eventually(() => {
      expect(subscriber.latest('weather/smartthings-example/smartthings/temperature')).toBe('12.4');
      expect(lastPayload('smartthings-events').deviceEvents).toContainEqual(
        expect.objectContaining({ capability: 'temperatureMeasurement', value: 12.4, unit: 'C' }),
      );
    });
    return nodeRed;
  },

  async 'Dashboard card'(name) {
    const { nodeRed } = await start(name);
    await nodeRed.inject('dashboard-sample', {});
    const page = await openPage(`${nodeRed.url}/dashboard`);
    expect(await page.locator('.wx-temperature').innerText()).toBe('17°');
    return nodeRed;
  },
};

describe.each(EXAMPLES)('%s', (name) => {
  test('does what it is for', async () => {
    expect(Object.keys(SCENARIOS), 'the examples that have a scenario').toContain(name);
    const nodeRed = await SCENARIOS[name](name);
    expect(nodeRed.log).not.toContain('[error]');
  });

  test('explains itself, has no place, and has its brokers on this machine', () => {
    const flow = readExample(name);
    expect(flow.filter(({ type, info }) => type === 'comment' && info)).toHaveLength(1);
    expect(flow.filter(({ latitude, contact }) => latitude || contact)).toEqual([]);
    const brokers = flow.filter(({ type }) => type.endsWith('-broker'));
    expect(brokers.filter(({ url, broker }) => !(url ?? broker).includes('127.0.0.1'))).toEqual([]);
  });
});

test('the awning retracts when the weather goes stale', async () => {
  const [broker, services] = await Promise.all([startMosquitto(), startServices({ isDown: true })]);
  const subscriber = await subscribe(broker);
  const flow = pointedAt(readExample('Retract an awning for rain'), broker, services).map((node) => ({
    ...node,
    once: false,
  }));
  const nodeRed = await startNodeRed({ flow });
  await untilConnected(nodeRed, 'awning-command');
  const { maxAgeMinutes } = flow.find(({ id }) => id === 'awning-average');
  const time = Date.now() - maxAgeMinutes * 60_000 + 5000;
  await nodeRed.inject('awning-average', { payload: { condition: 'Sunny', time } });
  await eventually(() =>
    expect([...new Set(subscriber.payloads('awning/command'))]).toEqual(['allow', 'retract']),
  );
});
