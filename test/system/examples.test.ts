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

const untilAnswered = (nodeRed, id, answer) =>
  eventually(() => expect(nodeRed.status(id)?.text).toMatch(answer));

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

  async 'My own sensors'(name) {
    const { nodeRed, subscriber } = await start(name);
    const publish = (topic, payload) => subscriber.client.publishAsync(topic, payload, { retain: true });
    await publish('zigbee2mqtt/terrace', '{"temperature": 10, "humidity": 90, "linkquality": 80}');
    await publish('zigbee2mqtt/kitchen', '{"temperature": 22, "humidity": 40, "linkquality": 80}');
    await eventually(() =>
      expect(JSON.parse(subscriber.latest('weather/back_yard/state'))).toMatchObject({
        temperature: 10,
        dewPoint: expect.closeTo(8.4, 1),
      }),
    );
    return nodeRed;
  },

  async 'Retract an awning for rain'(name) {
    const { nodeRed, subscriber } = await start(name, { code: CLEAR });
    const expectCommand = (command) =>
      eventually(() => expect(subscriber.latest('awning/command')).toBe(command));
    await untilConnected(nodeRed, 'awning-command');
    await untilAnswered(nodeRed, 'awning-rule', /^no/);
    await nodeRed.inject('awning-repeat', {});
    await expectCommand('allow');
    await nodeRed.inject('awning-rule', { payload: { source: 'Anemometer', windGust: 13 } });
    await expectCommand('retract');
    return nodeRed;
  },

  async 'Skip the sprinkler when rain is coming'(name) {
    const { nodeRed, subscriber } = await start(name, { code: CLEAR, pastCode: RAIN, laterCode: RAIN });
    await untilConnected(nodeRed, 'sprinkler-command');
    await untilAnswered(nodeRed, 'sprinkler-rule', /^yes · Rainfall in the last 24 hours/);
    await nodeRed.inject('sprinkler-morning', {});

    await nodeRed.inject('sprinkler-rule', { reset: true });
    await nodeRed.inject('sprinkler-rule', { payload: 'Sunny' });
    await nodeRed.inject('sprinkler-morning', {});
    await eventually(() => expect(subscriber.payloads('sprinkler/command')).toEqual(['start']));
    // A second start, from the wet morning, would have arrived before this.
    await nodeRed.inject('sprinkler-command', { payload: 'end' });
    await eventually(() => expect(subscriber.payloads('sprinkler/command')).toEqual(['start', 'end']));
    return nodeRed;
  },

  async 'Warn of frost'(name) {
    const { nodeRed } = await start(name);
    await untilAnswered(nodeRed, 'frost-rule', /^no · Temperature now: 14 °C/);
    const hourly = [9, 4, -2].map((temperature, hour) => ({
      time: Date.now() + hour * 3_600_000,
      temperature,
    }));
    await nodeRed.inject('frost-rule', {
      payload: { source: 'open-meteo@frost-fetch', forecast: { hourly } },
    });
    await eventually(() =>
      expect(nodeRed.received('frost-warning')).toMatchObject([
        { payload: 'Temperature in the next 12 hours: -2 °C, below 3 °C.' },
      ]),
    );
    return nodeRed;
  },

  async 'Lower the blinds in the sun'(name) {
    const { nodeRed, subscriber } = await start(name);
    const report = (illuminance) =>
      subscriber.client.publishAsync('garden/light', JSON.stringify({ illuminance }), { retain: true });
    await untilConnected(nodeRed, 'blinds-command');
    await report(70_000);
    await eventually(() => expect(subscriber.payloads('blinds/command')).toEqual(['CLOSE']));
    await report(9000);
    await untilAnswered(nodeRed, 'blinds-rule', /^yes, no in 20 min · No sunshine now/);
    return nodeRed;
  },

  async 'Rain in the last 24 hours'(name) {
    const shower = { from: Date.now() - 9 * 3_600_000, to: Date.now() - 6 * 3_600_000, rate: 2 };
    const { nodeRed, subscriber } = await start(name, { shower });
    await eventually(() => {
      expect(Number(subscriber.latest('weather/lawn/windows/last_24_h/precipitation'))).toBeCloseTo(6, 1);
      expect(subscriber.latest('weather/lawn/code')).toBe('heavy_clouds');
    });
    return nodeRed;
  },

  async 'Two places'(name) {
    const { nodeRed, subscriber } = await start(name, { code: CLEAR });
    const codes = () => ['town', 'cabin'].map((place) => subscriber.latest(`weather/${place}/code`));
    await eventually(() => expect(codes()).toEqual(['clear', 'clear']));
    await nodeRed.inject('places-publish-2', { payload: 'Fog' });
    await eventually(() => expect(codes()).toEqual(['clear', 'fog']));
    return nodeRed;
  },

  async CQC(name) {
    const { nodeRed, subscriber } = await start(name);
    await nodeRed.inject('cqc-sample', {});
    await eventually(() => {
      expect(subscriber.latest('weather/cqc_example/cqc/CurTemp')).toBe('12');
      expect(subscriber.latest('weather/cqc_example/cqc/CurIcon')).toBe('12');
    });
    return nodeRed;
  },

  async SmartThings(name) {
    const { nodeRed, subscriber, lastPayload } = await start(name);
    await nodeRed.inject('smartthings-sample', {});
    await eventually(() => {
      expect(subscriber.latest('weather/smartthings_example/smartthings/temperature')).toBe('12.4');
      expect(lastPayload('smartthings-events').deviceEvents).toContainEqual(
        expect.objectContaining({ capability: 'temperatureMeasurement', value: 12.4, unit: 'C' }),
      );
    });
    return nodeRed;
  },

  async 'Dashboard card'(name) {
    const { nodeRed } = await start(name);
    const page = await openPage(`${nodeRed.url}/dashboard`);
    expect(await page.locator('.wx-temperature').innerText()).toBe('14°');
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

test('a decision takes five nodes at most, and none for logic', () => {
  const decisions = EXAMPLES.map(readExample).filter((flow) =>
    flow.some(({ type }) => type === 'weather-rule'),
  );
  expect(decisions.length).toBeGreaterThan(0);
  for (const flow of decisions) {
    expect(flow.filter(({ x }) => x).length).toBeLessThanOrEqual(5);
    expect(flow.filter(({ type }) => ['function', 'switch', 'change'].includes(type))).toEqual([]);
  }
});

test('the awning retracts when the weather goes stale', async () => {
  const [broker, services] = await Promise.all([startMosquitto(), startServices({ isDown: true })]);
  const subscriber = await subscribe(broker);
  const flow = pointedAt(readExample('Retract an awning for rain'), broker, services);
  const nodeRed = await startNodeRed({ flow });
  await untilConnected(nodeRed, 'awning-command');
  const { maxAgeMinutes } = flow.find(({ id }) => id === 'awning-rule');
  const time = Date.now() - maxAgeMinutes * 60_000 + 5000;
  await nodeRed.inject('awning-rule', { payload: { condition: 'Sunny', windGust: 2, time } });
  await eventually(() =>
    expect([...new Set(subscriber.payloads('awning/command'))]).toEqual(['allow', 'retract']),
  );
});
