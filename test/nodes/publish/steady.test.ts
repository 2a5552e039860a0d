import { expect, onTestFinished, test, vi } from 'vitest';
import { HOUR } from '../../../src/model/time';
import { startBroker } from '../../support/broker';
import { helper, loadFlow, send } from '../../support/flows';
import { CODE, deploy, eventually, flowOf, untilRetained, useUserDir } from './flow';

const AVERAGE = { id: 'a', type: 'weather-average', sendOn: 'change', maxAgeMinutes: 600, wires: [['o']] };

/** An average node that sends on change has sent `fog`, and will say nothing more for ten hours. */
async function startSteady() {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const userDir = useUserDir();
  const broker = await startBroker();
  const flow = [...flowOf(broker, { heartbeatMinutes: 0.01 }), AVERAGE];
  await loadFlow(flow);
  await send('a', { payload: { condition: 'fog', temperature: 3 } });
  await untilRetained(broker, { [CODE]: 'fog', 'weather/garden/temperature': '3' });
  return { broker, flow, userDir };
}

const passHours = (hours) => vi.setSystemTime(Date.now() + hours * HOUR);

/** The codes of the next two heartbeats. */
async function nextCodes(broker) {
  broker.messages.length = 0;
  await eventually(() => expect(broker.payloads(CODE).length).toBeGreaterThan(1));
  return new Set(broker.payloads(CODE));
}

test("steady weather outlasts the publish node's maximum age, also after a deploy", async () => {
  const { broker, flow } = await startSteady();
  await deploy(flow);
  await send('a', { payload: 'fog' });
  passHours(3);
  expect(await nextCodes(broker)).toEqual(new Set(['fog']));
  // Nothing says that the temperature is the same.
  await untilRetained(broker, { 'weather/garden/temperature': undefined, 'weather/garden/fog': 'true' });
});

test('and after a long stop, if its sources are still fresh', async () => {
  const { broker, flow, userDir } = await startSteady();
  await helper.unload();
  passHours(3);
  helper.settings({ userDir });
  await loadFlow(flow);
  expect(await nextCodes(broker)).toEqual(new Set(['fog']));
});

test('but not once the average node is gone', async () => {
  const { broker, flow } = await startSteady();
  await deploy(flow.slice(0, -1), 'nodes');
  passHours(3);
  expect([...(await nextCodes(broker))].at(-1)).toBe('unknown');
});
