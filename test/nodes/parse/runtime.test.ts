import { expect, test } from 'vitest';
import { callsOf, collect, loadFlow, send } from '../../support/flows';

const flow = [
  { id: 'parse', type: 'weather-parse', wires: [['out']] },
  { id: 'out', type: 'helper' },
];

test('puts the code in the payload and the Report beside it', async () => {
  await loadFlow(flow);
  const out = collect('out');
  await send('parse', { payload: 'light_rain', topic: 'garden' });
  expect(out).toMatchObject([
    { payload: 'light_rain', topic: 'garden', weather: { flags: { raining: true } } },
  ]);
  expect(callsOf('parse', 'status').at(-1).text).toContain('Light rain');
});

test('hands a message that it cannot read to a Catch node, intact', async () => {
  await loadFlow(flow);
  const caught = collect('caught');
  await send('parse', { payload: 'Heavy traffic' });
  expect(caught).toMatchObject([
    { payload: 'Heavy traffic', error: { message: expect.stringContaining('weather') } },
  ]);
});
