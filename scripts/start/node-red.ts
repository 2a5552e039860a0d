import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import RED from 'node-red';
import { name as packageName } from '../../package.json';
import { listen, LOOPBACK } from './listen';

export interface FlowNode {
  readonly id: string;
  readonly type: string;
  readonly [setting: string]: unknown;
}

export type Message = Record<string, unknown>;

/** The parts of the runtime that its type declarations leave out. */
const { nodes, runtime } = RED as unknown as {
  nodes: { getNode(id: string): { receive(message: Message): void } | null };
  runtime: { flows: { setFlows(request: object): Promise<unknown> } };
};

/** What any new user directory is warned of. */
const ROUTINE = /^(Projects disabled|Encrypted credentials not found)/;

function log({ type = 'Node-RED', msg }: { type?: string; msg: unknown }): void {
  if (!ROUTINE.test(String(msg))) console.error(`${type}: ${String(msg)}`);
}

/** A user directory with the checkout installed in it, which is gone when the process ends. */
export function createUserDirectory(): string {
  const folder = mkdtempSync(join(tmpdir(), 'weather-type-demo-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(process.cwd(), join(folder, 'node_modules', packageName), 'junction');
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies: { [packageName]: '*' } }));
  return folder;
}

/** Starts Node-RED in this process, with no flow yet, and gives the editor's address. */
export async function startNodeRed(chosen: number | null, moreSettings: object = {}): Promise<string> {
  const server = createServer();
  const port = await listen(
    server,
    { name: 'the editor', option: '--port', chosen, usual: 1880 },
    console.log,
  );
  const settings = {
    userDir: createUserDirectory(),
    flowFile: 'flows.json',
    uiHost: LOOPBACK,
    uiPort: port,
    httpAdminRoot: '/',
    httpNodeRoot: '/',
    credentialSecret: randomUUID(),
    logging: { console: { level: 'warn' as const, metrics: false, audit: false, handler: () => log } },
    telemetry: { enabled: false, updateNotification: false },
    editorTheme: { tours: false, projects: { enabled: false }, palette: { catalogues: [] } },
    ...moreSettings,
  };
  RED.init(server, settings as Parameters<typeof RED.init>[1]);
  RED.httpAdmin.use(RED.httpNode);
  server.on('request', RED.httpAdmin);
  await Promise.all([once(RED.events, 'flows:started'), RED.start()]);
  return `http://${LOOPBACK}:${port}`;
}

export async function deploy(flows: readonly FlowNode[]): Promise<void> {
  const request = { flows: { flows }, deploymentType: 'full' };
  await Promise.all([once(RED.events, 'flows:started'), runtime.flows.setFlows(request)]);
}

/** The node is looked up each time, since the user may deploy or delete it meanwhile. */
export function send(id: string, message: Message): void {
  nodes.getNode(id)?.receive(message);
}

/** Shows each message that reaches a node. */
export function watch(id: string, listener: (message: Message) => void): void {
  RED.hooks.add('onReceive', ({ destination, msg }) => {
    if (destination.id === id) listener(msg as Message);
  });
}
