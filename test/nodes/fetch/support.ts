import { vi } from 'vitest';
import { Poller } from '../../../nodes/fetch/poller';
import { MINUTE, SECOND } from '../../../src/model/time';
import { callsOf, collect, helper, loadFlow, settle } from '../../support/flows';
import { startServices } from '../../support/services';
import { deploy } from '../average/support';

const OSLO = { latitude: 59.913868, longitude: 10.752245 };
export const BERLIN = { latitude: 52.52, longitude: 13.41 };
export const DENVER = { latitude: 39.74, longitude: -104.99 };

const rounds = vi.spyOn(Poller.prototype, 'enqueue');

/** Waits, in real time, for the requests under way. The fake clock stands still meanwhile. */
export async function finishRounds() {
  await settle();
  await Promise.all(rounds.mock.results.splice(0).map(({ value }) => value));
  await settle();
}

export async function pass(minutes, step = MINUTE) {
  for (let left = minutes * MINUTE; left > 0; left -= step) {
    // The step is taken at once, so that no request begins in it and then times out in it.
    vi.advanceTimersByTime(Math.min(left, step));
    await finishRounds();
  }
}

/** Loads a fetch node whose every service is a stand-in. It has not asked anything yet. */
export async function load(chosen, settings = {}, { services, runtime = {}, others = [], credentials } = {}) {
  services ??= await startServices();
  const flowWith = (changes) => [
    {
      id: 'fetch',
      type: 'weather-fetch',
      ...OSLO,
      contact: 'me@example.org',
      services: chosen.map((each) => ({ url: services.url, ...(each.id ? each : { id: each }) })),
      wires: [['out']],
      ...settings,
      ...changes,
    },
    { id: 'out', type: 'helper', wires: [] },
    ...others,
  ];
  const ready = vi.spyOn(Poller.prototype, 'start').mockClear();
  helper.settings(runtime);
  await loadFlow(flowWith(), credentials);
  const node = {
    services,
    out: collect('out'),
    caught: collect('caught'),
    errors: () => node.caught.map(({ error }) => error.message),
    status: () => callsOf('fetch', 'status').at(-1),
    paths: () => services.requests.map(({ path }) => path),
    isRestored: () => ready.mock.calls.length > 0,
    async ask(message = {}) {
      helper.getNode('fetch').receive(message);
      await finishRounds();
    },
    async redeploy(changes) {
      await deploy(flowWith(changes));
      Object.assign(node, { out: collect('out'), caught: collect('caught') });
      await firstRound();
    },
  };
  return node;
}

export async function firstRound() {
  await settle();
  await pass((3 * SECOND) / MINUTE);
  await vi.advanceTimersByTimeAsync(SECOND / 2);
}

export async function start(...args) {
  const node = await load(...args);
  await firstRound();
  return node;
}
