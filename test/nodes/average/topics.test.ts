import { expect, test } from 'vitest';
import { collect, loadFlow, send } from '../../support/flows';

async function sourcesAfterTurns(parse, average = {}, topics = ['north', 'south']) {
  await loadFlow([
    { id: 'p', type: 'weather-parse', wires: [['a']], ...parse },
    { id: 'a', type: 'weather-average', wires: [['out']], ...average },
    { id: 'out', type: 'helper', wires: [] },
  ]);
  const sent = collect('out');
  for (const topic of [...topics, ...topics]) await send('p', { topic, payload: { temperature: 10 } });
  return sent.at(-1).weather.sources.map(({ source }) => source);
}

test('topics that take turns through one parse node are separate sources', async () => {
  expect(await sourcesAfterTurns({})).toEqual(['plain@p', 'plain@p/south']);
});

test('a source that the user named is never split', async () => {
  expect(await sourcesAfterTurns({ source: 'me@home' })).toEqual(['me@home']);
});

test('nor is one whose topics are places', async () => {
  expect(await sourcesAfterTurns({}, { perTopic: true })).toEqual(['plain@p']);
});

test('a level that is a key stays out of the name, and still tells two stations apart', async () => {
  const topics = ['A', 'B'].map((last) => `bridge/0123456789ABCDEF0123456789ABCDE${last}`);
  expect(await sourcesAfterTurns({}, {}, topics)).toEqual(['plain@p', 'plain@p/bridge/DEB']);
});

test("so does a key in an address's query", async () => {
  expect(await sourcesAfterTurns({}, {}, ['a?key=1', 'b?key=2'])).toEqual(['plain@p', 'plain@p/b']);
});
