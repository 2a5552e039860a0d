import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { observationOf } from '../../../src/model/create-report';
import { callsOf, collect, helper, loadFlow, onTab, send } from '../../support/flows';
import { scratchFolder } from '../../support/folders';
import { forecast } from '../../support/samples';
import { until } from '../average/support';

// This leaves 4.5 MB for places.
vi.mock('node:v8', () => ({ getHeapStatistics: () => ({ heap_size_limit: 59 * 2 ** 20 }) }));

const week = forecast(
  0,
  Array.from({ length: 168 }, (_, hour) => [hour * 60, { condition: 'rain', temperature: hour / 10 }]),
);
week.forecast.hourly = week.forecast.hourly.map(observationOf);

const flowOf = (settings = {}) => [
  { id: 'parse', type: 'weather-parse', wires: [['average']] },
  { id: 'average', type: 'weather-average', perTopic: true, store: 'none', wires: [['out']], ...settings },
  { id: 'out', type: 'helper', wires: [] },
];

async function sendAtOnce(count) {
  const sent = collect('out');
  const errors = () => callsOf('average', 'error').map(String);
  for (let place = 0; place < count; place++)
    helper.getNode('parse').receive({ topic: `${place}`, payload: week });
  await until(() => sent.length + errors().length === count);
  return { sent: [...sent], errors: errors() };
}

/** The most messages that a node has sent and the next has not yet received. */
function mostInFlight(from, to) {
  const counts = { now: 0, most: 0 };
  const node = helper.getNode(from);
  const { send: pass } = node;
  node.send = (message) => {
    counts.most = Math.max(counts.most, ++counts.now);
    pass.call(node, message);
  };
  helper.getNode(to).on('input', () => counts.now--);
  return () => counts.most;
}

test('a burst of forecasts passes in order, a few at a time', async () => {
  await loadFlow(flowOf());
  const most = mostInFlight('parse', 'average');
  const { sent } = await sendAtOnce(100);
  expect(sent.map(({ topic }) => Number(topic))).toEqual([...Array(100).keys()]);
  expect(most()).toBeGreaterThan(0);
  expect(most()).toBeLessThan(30);
});

test.each([
  ['a flush', () => helper.getNode('average').receive({ flush: true })],
  ['the timer', () => vi.advanceTimersByTime(61_000)],
])('so do the Summaries that %s gives', async (_, cause) => {
  await loadFlow(flowOf());
  await sendAtOnce(100);
  await helper.setFlows(
    onTab(flowOf({ sendOn: 'interval', intervalMinutes: 1, windowType: 'ahead' })),
    'full',
  );
  const [most, sent] = [mostInFlight('average', 'out'), collect('out')];
  await send('average', { topic: '0', payload: week });
  cause();
  await until(() => new Set(sent.map(({ topic }) => topic)).size === 100);
  expect(most()).toBeLessThan(30);
});

test('with the memory full, new places are refused and held ones go on, also after a deploy', async () => {
  await loadFlow(flowOf());
  const { sent, errors } = await sendAtOnce(300);
  expect(sent.length).toBeGreaterThan(100);
  expect(errors[0]).toMatch(`Memory is full. Send fewer places, or raise Node-RED's --max-old-space-size.`);

  await helper.setFlows(onTab(flowOf()), 'full');
  const later = collect('out');
  await send('average', { topic: 'new', payload: week });
  await send('average', { topic: '0', payload: week });
  expect(later.map(({ topic, weather }) => [topic, weather.forecast.hourly.length])).toEqual([['0', 168]]);
});

test('a file that is too large for the heap is set aside, and the node goes on', async () => {
  const userDir = scratchFolder();
  const folder = join(userDir, 'weather-type');
  mkdirSync(folder);
  writeFileSync(join(folder, 'average.json'), '{"version":2}'.padEnd(3_000_000));
  helper.settings({ userDir });
  await loadFlow(flowOf({ store: 'file' }));
  expect((await sendAtOnce(1)).sent).toHaveLength(1);
  expect(callsOf('average', 'warn')).toEqual([expect.stringContaining('higher --max-old-space-size')]);
  expect(readdirSync(folder)).toEqual([expect.stringContaining('set-aside')]);
});
