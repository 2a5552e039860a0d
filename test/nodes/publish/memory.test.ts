import { expect, test, vi } from 'vitest';
import { parse } from '../../../src';
import { HOUR } from '../../../src/model/time';
import { callsOf } from '../../support/flows';
import { publish, startPublishing, untilRetained } from './flow';

// No room is left, so the node has only what any node may have.
vi.mock('node:v8', () => ({ getHeapStatistics: () => ({ heap_size_limit: 0 }) }));

function weekOf(condition) {
  const hourly = Array.from({ length: 168 }, (_, hour) => ({ time: Date.now() + hour * HOUR, condition }));
  return parse({ condition, forecast: { hourly } }).val;
}

test('with the memory full, a new place is refused until another is removed', async () => {
  const broker = await startPublishing({ perTopic: true });
  const errors = () => callsOf('o', 'error').map(String);
  for (let place = 0; place < 20 && errors().length === 0; place++)
    await publish(weekOf('fog'), { topic: `p${place}` });
  expect(errors()).toEqual([expect.stringContaining('Memory is full.')]);

  await publish(weekOf('mist'), { topic: 'p0' });
  await publish(undefined, { topic: 'p1', remove: true });
  await publish(weekOf('mist'), { topic: 'new' });
  await untilRetained(broker, { 'weather/p0/code': 'mist', 'weather/new/code': 'mist' });
  expect(errors()).toHaveLength(1);
});
