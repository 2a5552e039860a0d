import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { callsOf, collect, helper, loadFlow, onTab, send } from '../../support/flows';
import { scratchFolder } from '../../support/folders';
import { hoursOn, summaryOf } from '../../targets/reports';

const flow = [
  { id: 'card', type: 'weather-format', format: 'card', wires: [['out']] },
  { id: 'out', type: 'helper' },
];
const present = { weather: summaryOf({ sky: 'clear' }) };
const past = (hours) => ({
  history: true,
  weather: summaryOf({ precipitation: 'rain' }, { time: hoursOn(hours) }),
});

let userDir, folder, file;

beforeEach(() => {
  userDir = scratchFolder();
  folder = join(userDir, 'weather-type');
  file = join(folder, 'card.hours.json');
  mkdirSync(folder);
});

/** Starts the node, and gives the card that the last message brings. */
async function cardAfter(...messages) {
  helper.settings({ userDir });
  await loadFlow(flow);
  const out = collect('out');
  for (const message of messages) await send('card', { ...message });
  await vi.waitFor(() => expect(out).toHaveLength(messages.length));
  return out.at(-1).payload;
}

test('an hour goes into the strip and leaves the present alone', async () => {
  const card = await cardAfter(present, past(1));
  expect([card.now.text, card.hours[23].text, card.hours[22].text]).toEqual(['Clear', 'Rain', 'Unknown']);
});

test('an hour that comes first is not taken for the present', async () => {
  expect(await cardAfter(past(0))).toMatchObject({ now: { text: 'Unknown', time: '–' }, sources: [] });
});

test('hours outlast a restart, and no more than a day of them is kept', async () => {
  await cardAfter(...Array.from({ length: 100 }, (_, index) => past((index - 99) / 2)));
  await helper.unload();
  expect(JSON.parse(readFileSync(file, 'utf8')).hours).toHaveLength(25);
  expect((await cardAfter(present)).hours.map(({ text }) => text)).toEqual(Array(24).fill('Rain'));
});

test('reads version 1 of the stored form', async () => {
  writeFileSync(file, readFileSync(new URL('fixtures/hours-v1.json', import.meta.url)));
  expect((await cardAfter(present)).hours[23]).toMatchObject({ text: 'Snow', temperature: '-3°' });
});

test.each(['{"version":1,"hou', '{"version":1,"hours":[7]}', '{"version":2,"hours":[]}'])(
  'sets %s aside, and goes on',
  async (text) => {
    writeFileSync(file, text);
    expect((await cardAfter(present)).now.text).toBe('Clear');
    expect(callsOf('card', 'warn')).toEqual([expect.stringContaining('set-aside')]);
    expect(readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))).toContain(text);
  },
);

test('deleting the node removes its file', async () => {
  await cardAfter(past(0));
  await vi.waitFor(() => expect(readdirSync(folder)).toEqual(['card.hours.json']));
  await helper.setFlows(onTab([]), 'full');
  await vi.waitFor(() => expect(readdirSync(folder)).toEqual([]));
});
