import { expect, test } from 'vitest';
import { startBroker } from '../../support/broker';
import { callsOf, helper, loadFlow, send } from '../../support/flows';
import { deploy, eventually, flowOf, untilRetained, useUserDir } from './flow';

const SUFFIXED = 'weather/leeds_0a5bf074dd/code';
const nodeOf = (id, location, settings = {}) => ({
  ...flowOf({}, { location, plainIds: true, ...settings })[1],
  id,
});

test.each([{}, { configVersion: 1 }])('a node that was saved with %j keeps its names', async (settings) => {
  const broker = await startBroker();
  await loadFlow(flowOf(broker, { location: 'Back yard', homeAssistant: true, ...settings }));
  await send('o', { payload: 'fog' });
  await untilRetained(broker, { 'weather/back_yard_81b8e098be/status': 'online' });
  expect(broker.retained).toHaveProperty(['homeassistant/device/weather_back_yard_3367b43233/config']);
});

test.each([{}, { d: true }])(
  'the first node keeps its id when a rival is added (%j), and after a restart',
  async (state) => {
    const userDir = useUserDir();
    const broker = await startBroker();
    const [brokerNode] = flowOf(broker);
    const [first, second] = [nodeOf('first', 'Leeds'), nodeOf('second', 'leeds')];
    await loadFlow([brokerNode, first]);
    await send('first', { payload: 'fog' });
    await untilRetained(broker, { 'weather/leeds/status': 'online' });
    await deploy([brokerNode, second, { ...first, ...state }], 'nodes');
    await send('second', { payload: 'mist' });
    await untilRetained(broker, { 'weather/leeds/code': 'fog', [SUFFIXED]: 'mist' });
    await helper.unload();
    helper.settings({ userDir });
    await loadFlow([brokerNode, second, first]);
    await send('second', { payload: 'clear' });
    await send('first', { payload: 'thunderstorm' });
    await untilRetained(broker, { 'weather/leeds/code': 'thunderstorm', [SUFFIXED]: 'clear' });
    expect([...callsOf('first', 'warn'), ...callsOf('second', 'warn')]).toEqual([]);
  },
);

test('a location that is only written differently gets no suffix', async () => {
  const broker = await startBroker();
  await loadFlow(flowOf(broker, { location: 'leeds', plainIds: true }));
  await send('o', { payload: 'fog' });
  await untilRetained(broker, { 'weather/leeds/status': 'online' });
  await deploy(flowOf(broker, { location: 'Leeds', plainIds: true }));
  await send('o', { payload: 'mist' });
  await untilRetained(broker, { 'weather/leeds/code': 'mist', 'weather/leeds/status': 'online' });
  await eventually(() =>
    expect(JSON.parse(broker.retained['weather/leeds/_owner']).subject.place).toBe('Leeds'),
  );
});
