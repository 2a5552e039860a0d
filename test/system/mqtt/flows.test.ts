import { expect, test } from 'vitest';
import { summaryOf } from '../../support/published';
import { eventually, retained, startMosquitto, startNodeRed, subscribe } from '../support';
import { CODE, DISCOVERY, flowOf, STATUS, untilRetained, untilStatus } from './flow';

test('a subscriber sees every change of a replayed history, in order', async () => {
  const broker = await startMosquitto({ config: ['max_queued_messages 0'] });
  const nodeRed = await startNodeRed({ flow: flowOf(broker) });
  const subscriber = await subscribe(broker, CODE);
  await untilStatus(nodeRed, /^connected/);
  const history = Array.from({ length: 4000 }, (_, hour) =>
    summaryOf(['fog', 'clear', 'mist'][hour % 3], {
      time: new Date(Date.UTC(2012, 0, 1, hour)).toISOString(),
    }),
  );
  await nodeRed.inject('o', ...history.map((weather) => ({ weather })));
  await eventually(() => expect(subscriber.payloads(CODE)).toHaveLength(history.length));
  expect(subscriber.payloads(CODE)).toEqual(history.map(({ code }) => code));
});

test('a thousand places are published, and deleted with their node and its broker', async () => {
  const broker = await startMosquitto();
  const nodeRed = await startNodeRed({ flow: flowOf(broker, { perTopic: true }) });
  await nodeRed.inject(
    'o',
    ...Array.from({ length: 1000 }, (_, place) => ({ topic: `Field ${place}`, payload: 'fog' })),
  );
  await eventually(
    async () => expect(Object.keys(await retained(broker, 'weather/+/status'))).toHaveLength(1000),
    90_000,
  );
  await nodeRed.deploy([]);
  expect(Object.keys(await retained(broker))).toHaveLength(0);
});

test('a flow with no positions publishes, and is cleared although its broker node closes first', async () => {
  const broker = await startMosquitto();
  const tab = { id: 'unused', type: 'tab' };
  const [brokerNode, publishNode] = flowOf(broker);
  const parse = { id: 'p', type: 'weather-parse', wires: [['a']] };
  const average = { id: 'a', type: 'weather-average', windowMinutes: 30, wires: [['o']] };
  const nodeRed = await startNodeRed({ flow: [tab, brokerNode, parse, average, publishNode] });
  await nodeRed.inject('p', { payload: 'Overcast' });
  await untilRetained(broker, { [CODE]: 'heavy_clouds', [STATUS]: 'online' });
  await nodeRed.deploy([tab]);
  expect(await retained(broker)).toEqual({});
});

test('a node in a packaged subflow keeps its entities over a restart, and goes with its instance', async () => {
  const broker = await startMosquitto();
  const [brokerNode, publishNode] = flowOf(broker);
  const packagedSubflow = {
    id: 'garden',
    type: 'subflow',
    in: [{ wires: [{ id: 'o' }] }],
    out: [],
    env: [],
    flow: [{ ...publishNode, z: 'garden', x: 100, y: 100, wires: [] }],
  };
  const flow = [brokerNode, { id: 'instance', type: 'sf:garden' }];
  const nodeRed = await startNodeRed({ flow, packagedSubflow });
  await nodeRed.inject('instance', { payload: 'fog' });
  await untilRetained(broker, { [CODE]: 'fog' });

  const subscriber = await subscribe(broker, DISCOVERY);
  await nodeRed.restart();
  await nodeRed.inject('instance', { payload: 'mist' });
  await untilRetained(broker, { [CODE]: 'mist', [STATUS]: 'online' });
  expect(new Set(subscriber.payloads(DISCOVERY))).toEqual(
    new Set([expect.stringContaining('weather_garden')]),
  );

  await nodeRed.deploy([]);
  expect(await retained(broker)).toEqual({});
});

test('one place has its weather, two windows and a rule, and none disturbs another', async () => {
  const broker = await startMosquitto();
  const average = (id, settings) => ({ id, type: 'weather-average', wires: [['o']], ...settings });
  const flow = [
    ...flowOf(broker, { plainIds: true }),
    average('now', {}),
    average('day', { windowMinutes: 1440, publishAs: 'Last 24 h' }),
    average('week', { windowMinutes: 10_080, publishAs: 'Week' }),
    { id: 'rule', type: 'weather-rule', name: 'Awning', wires: [['o']] },
  ];
  const nodeRed = await startNodeRed({ flow });
  const subscriber = await subscribe(broker, CODE);
  const said = { now: 'fog', day: 'mist', week: 'clear', rule: 'thunderstorm' };
  for (const [id, payload] of Object.entries(said)) await nodeRed.inject(id, { payload });
  const expected = {
    [CODE]: 'fog',
    [STATUS]: 'online',
    'weather/garden/raining': 'false',
    'weather/garden/windows/last_24_h/code': 'mist',
    'weather/garden/windows/week/code': 'clear',
    'weather/garden/rules/awning': 'true',
  };
  await untilRetained(broker, expected);
  expect(subscriber.payloads(CODE)).toEqual(['fog']);
  await nodeRed.stop();
  await broker.restart();
  await nodeRed.start();
  await untilRetained(broker, expected);
});
