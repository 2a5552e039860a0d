import { createRequire } from 'node:module';
import helper from 'node-red-node-test-helper';
import { afterEach } from 'vitest';
import * as nodes from '../../nodes';

const require = createRequire(import.meta.url);
helper.init(require.resolve('node-red'));

afterEach(async () => {
  await helper.unload();
  helper.settings({});
});

export { helper };

const CORE_NODES = ['common/25-catch', 'network/05-tls', 'network/06-httpproxy'].map((file) =>
  require(`@node-red/nodes/core/${file}.js`),
);

/**
 * Puts the nodes on one tab, beside a Catch node that is wired to the helper node `caught`. Nodes without
 * `wires` get no position, which makes them config nodes.
 */
export function onTab(flow) {
  const catching = [
    { id: 'catch', type: 'catch', wires: [['caught']] },
    { id: 'caught', type: 'helper', wires: [] },
  ];
  return [
    { id: 'tab', type: 'tab' },
    ...[...flow, ...catching].map((node) => ({ z: 'tab', ...(node.wires && { x: 0, y: 0 }), ...node })),
  ];
}

export async function loadFlow(flow, credentials = {}) {
  await helper.load([...Object.values(nodes), ...CORE_NODES], onTab(flow), credentials);
}

/** The messages that reach a helper node from now on. */
export function collect(id) {
  const messages = [];
  helper.getNode(id).on('input', (message) => messages.push(message));
  return messages;
}

/** Lets messages on their way arrive. Works under fake timers, which leave setImmediate alone here. */
export async function settle() {
  for (let hop = 0; hop < 10; hop++) await new Promise((resolve) => setImmediate(resolve));
}

export async function send(id, message) {
  helper.getNode(id).receive(message);
  await settle();
}

/** The first arguments of one node's calls to `status`, `warn` or `error`. */
export function callsOf(id, method) {
  return helper
    .getNode(id)
    [method].getCalls()
    .filter((call) => call.thisValue.id === id)
    .map((call) => call.args[0]);
}
