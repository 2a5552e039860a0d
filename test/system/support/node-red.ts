import { type ChildProcess, spawn } from 'node:child_process';
import { onTestFailed, onTestFinished } from 'vitest';
import { end, freePort, onOutput } from './processes';
import { findRuntime, type Runtime, type Versions } from './runtimes';
import { type Contents, createUserDirectory, laidOut } from './user-directory';
import { untilReady } from './waiting';

/** A real Node-RED process. What it records is kept across deploys and restarts. */
class NodeRed {
  /** All that it has printed. */
  log = '';
  private events = [];
  private child: ChildProcess | undefined;

  constructor(
    readonly userDir: string,
    readonly port: number,
    private readonly runtime: Runtime,
  ) {}

  /** The editor's and the admin API's address, with no slash at the end. */
  get url(): string {
    return `http://127.0.0.1:${this.port}`;
  }

  /** Starts it again after `stop` or `kill`, with the same files and port. */
  async start(): Promise<void> {
    const { node, red, env } = this.runtime;
    const args = [red, '--userDir', this.userDir, '--port', String(this.port), '--no-telemetry'];
    const logStart = this.log.length;
    await this.untilFlowsStart(() => {
      this.child = spawn(node, args, { cwd: this.userDir, env, stdio: ['ignore', 'pipe', 'pipe', 'ipc'] });
      this.child.on('message', (event) => this.events.push(event));
      onOutput(this.child, (text) => (this.log += text));
    });
    await this.until(() => this.log.includes('Server now running', logStart));
  }

  stop(): Promise<void> {
    return end(this.child, 'SIGTERM');
  }

  /** `kill -9`. */
  kill(): Promise<void> {
    return end(this.child, 'SIGKILL');
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.start();
  }

  /** As the editor's Deploy button does. A node may carry its `credentials`. */
  deploy(flow: object[], type: 'full' | 'flows' | 'nodes' = 'full'): Promise<void> {
    return this.untilFlowsStart(async () => {
      const response = await fetch(`${this.url}/flows`, {
        method: 'POST',
        headers: { 'content-type': 'application/json', 'node-red-deployment-type': type },
        body: JSON.stringify(laidOut(flow)),
      });
      if (!response.ok) throw new Error(`The deploy was refused: ${await response.text()}`);
    });
  }

  /** JSON from the admin API. */
  async get(path: string) {
    const response = await fetch(`${this.url}${path}`, { headers: { accept: 'application/json' } });
    if (!response.ok) throw new Error(`${path} answered ${response.status}`);
    return response.json();
  }

  /** Hands messages (JSON and Buffers) to a node's input. With `{}`, it presses an Inject node's button. */
  async inject(id: string, ...messages: object[]): Promise<void> {
    const before = this.eventsOf('injected').length;
    this.child.send({ id, json: JSON.stringify(messages) });
    await this.until(() => this.eventsOf('injected').length > before);
    if (!this.eventsOf('injected')[before].isFound)
      throw new Error(`No node "${id}" is running:\n${this.log}`);
  }

  /** The messages that have reached a Debug node. */
  received(id: string) {
    return this.eventsOf('message', id).map((event) => event.value);
  }

  /** Each `{ fill, shape, text }` that a node has shown. */
  statuses(id: string) {
    return this.eventsOf('status', id).map((event) => event.value);
  }

  status(id: string) {
    return this.statuses(id).at(-1);
  }

  private eventsOf(kind: string, id?: string) {
    return this.events.filter((event) => event.kind === kind && event.id === id);
  }

  private async untilFlowsStart(cause: () => unknown): Promise<void> {
    const before = this.eventsOf('started').length;
    const logStart = this.log.length;
    await cause();
    await this.until(() => {
      if (this.log.includes('missing types', logStart)) throw new Error(`Nodes are missing:\n${this.log}`);
      return this.eventsOf('started').length > before;
    });
  }

  private until(isReady: () => boolean): Promise<void> {
    return untilReady(this.child, isReady, () => this.log);
  }
}

export type { NodeRed };

/** Node-RED with the packed package installed, on a free loopback port, until the test ends. */
export async function startNodeRed(
  options: Contents & Versions & { env?: NodeJS.ProcessEnv } = {},
): Promise<NodeRed> {
  const runtime = await findRuntime(options);
  const env = { ...runtime.env, ...options.env };
  const nodeRed = new NodeRed(createUserDirectory(options), await freePort(), { ...runtime, env });
  onTestFinished(() => nodeRed.kill());
  onTestFailed(() => console.error(`Node-RED's log ends:\n${nodeRed.log.slice(-4000)}`));
  await nodeRed.start();
  return nodeRed;
}
