import { setTimeout as sleep } from 'node:timers/promises';
import RED, { type Node, type NodeDef, type NodeMessageInFlow } from 'node-red';
import { name as packageName } from '../package.json';
import { type FlowNode, type Message, send, startNodeRed } from '../scripts/start/node-red';
import { peer } from './built';

const { nodes } = RED as unknown as {
  nodes: {
    createNode(node: Node, saved: NodeDef): void;
    registerType(set: string, type: string, constructor: (this: Node, saved: NodeDef) => void): void;
  };
};

let onArrival = (): void => {};

function register(
  type: string,
  onInput: (message: NodeMessageInFlow, pass: (message: NodeMessageInFlow) => void) => void,
): void {
  nodes.registerType('node-red/unknown', type, function (saved) {
    nodes.createNode(this, saved);
    this.on('input', (message, pass, done) => {
      onInput(message, pass);
      done();
    });
  });
}

/** A real Node-RED in this process, with two more node types: `empty` passes messages on, and `sink` counts them. */
export async function startRuntime({
  packages = [packageName, 'node-red-node-smooth'],
  userDir = '',
} = {}): Promise<void> {
  await startNodeRed(0, {
    ...(userDir && { userDir }),
    functionGlobalContext: { weatherType: peer.default },
    externalModules: { palette: { allowList: packages, denyList: ['*'] } },
  });
  register('empty', (message, pass) => pass(message));
  register('sink', () => onArrival());
}

/** Gives a function that makes a node on that tab, wired to the nodes with the ids in `to`. */
export function nodeOn(tab: string) {
  return (id: string, type: string, settings: object = {}, to: string[] = []): FlowNode => ({
    ...settings,
    id,
    type,
    z: tab,
    x: 0,
    y: 0,
    wires: [to],
  });
}

/** Wires the nodes one after another on a tab, into a sink. The first has the id `name`. */
export function chain(name: string, ...steps: { type: string; [setting: string]: unknown }[]): FlowNode[] {
  const node = nodeOn(`${name}Tab`);
  const idAt = (index: number): string => (index === 0 ? name : `${name}${index}`);
  return [
    { id: `${name}Tab`, type: 'tab' },
    ...steps.map(({ type, ...settings }, index) => node(idAt(index), type, settings, [idAt(index + 1)])),
    node(idAt(steps.length), 'sink'),
  ];
}

/** Waits until a second has passed in which no sink has had a message. */
export async function untilQuiet(): Promise<void> {
  let quietTurns = 0;
  onArrival = () => (quietTurns = 0);
  while (quietTurns++ < 20) await sleep(50);
}

/** Sends that many messages at once, and waits until a sink has had as many. */
export function pump(id: string, count: number, messageAt: (index: number) => Message): Promise<void> {
  return new Promise((resolve) => {
    let missing = count;
    onArrival = () => {
      if (--missing === 0) resolve();
    };
    for (let index = 0; index < count; index++) send(id, messageAt(index));
  });
}
