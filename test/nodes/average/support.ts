import { existsSync, readFileSync } from 'node:fs';
import { afterEach, beforeEach, vi } from 'vitest';
import { readJournal } from '../../../nodes/shared/storage/journal-lines';
import { MINUTE } from '../../../src/model/time';
import { collect, helper, loadFlow, onTab, settle } from '../../support/flows';
import { START } from '../../support/samples';

const realSetTimeout = setTimeout;

beforeEach(() => {
  vi.useFakeTimers({
    now: START,
    toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date'],
  });
});
afterEach(() => vi.useRealTimers());

export const flowOf = (settings = {}) => [
  { id: 'average', type: 'weather-average', wires: [['out']], ...settings },
  { id: 'out', type: 'helper', wires: [] },
];

/** Loads one average node, and gives the list of what it sends. */
export async function start(settings = {}, runtimeSettings = {}) {
  helper.settings(runtimeSettings);
  await loadFlow(flowOf(settings));
  return collect('out');
}

export async function deploy(flow) {
  await helper.setFlows(onTab(flow), 'full');
}

export async function pass(minutes) {
  await vi.advanceTimersByTimeAsync(minutes * MINUTE);
  await settle();
}

/** Waits, in real time, for files to be read or written. The fake clock stands still. */
export async function until(holds) {
  for (let tries = 0; !holds(); tries++) {
    if (tries > 4000) throw new Error(`This never came true: ${holds}`);
    await new Promise((resolve) => realSetTimeout(resolve, 5));
  }
}

/** The entries of a journal's whole lines, as JSON. */
export function journalAt(path) {
  const text = existsSync(path) ? readFileSync(path, 'utf8') : '';
  return JSON.stringify(readJournal(text, /"after":"(\w+)"/.exec(text)?.[1]).entries);
}

/** Sends a message, and gives the answer. */
export async function ask(message) {
  const answers = collect('out');
  helper.getNode('average').receive(message);
  await until(() => answers.length > 0);
  return answers[0];
}
