import { type ChildProcess, spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { scratchFolder } from '../../support/folders';
import { type Certificates, createCertificates } from './certificates';
import { end, findProgram, freePort, onOutput, run } from './processes';
import { untilReady } from './waiting';

interface Options {
  /** Passwords by user name. With these, nobody else gets in. */
  users?: Record<string, string>;
  tls?: boolean;
  webSocket?: boolean;
  /** More lines for mosquitto.conf. */
  config?: string[];
}

/** A real broker. It saves nothing, so it starts again with nothing retained. */
class Mosquitto {
  log = '';
  private child: ChildProcess | undefined;

  constructor(
    private readonly configFile: string,
    /** `mqtt:`, `mqtts:`, `ws:` or `wss:`, as the options asked. */
    readonly url: string,
    /** What a client needs to get in and to trust it. */
    readonly clientOptions: object,
    readonly certificates: Certificates | undefined,
  ) {}

  get port(): number {
    return Number(new URL(this.url).port);
  }

  /** Starts it again after `stop` or `kill`, on the same port. */
  async start(): Promise<void> {
    const logStart = this.log.length;
    this.child = spawn(findProgram('mosquitto'), ['-c', this.configFile]);
    onOutput(this.child, (text) => (this.log += text));
    await untilReady(
      this.child,
      () => this.log.includes(' running', logStart),
      () => this.log,
    );
  }

  stop(): Promise<void> {
    this.resume();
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

  /** Reads its access list again, and keeps its connections. */
  reload(): void {
    this.child.kill('SIGHUP');
  }

  /** It keeps its connections but answers nothing, as an overloaded broker does. */
  pause(): void {
    this.child.kill('SIGSTOP');
  }

  resume(): void {
    this.child.kill('SIGCONT');
  }
}

export type { Mosquitto };

async function writePasswords(folder: string, users: Record<string, string>): Promise<string> {
  const file = join(folder, 'passwords');
  writeFileSync(file, '', { mode: 0o600 });
  for (const user of Object.entries(users)) await run(findProgram('mosquitto_passwd'), ['-b', file, ...user]);
  return file;
}

/** Mosquitto on a free loopback port, until the test ends. */
export async function startMosquitto({
  users,
  tls,
  webSocket,
  config = [],
}: Options = {}): Promise<Mosquitto> {
  const folder = scratchFolder();
  const port = await freePort();
  const certificates = tls ? await createCertificates(folder) : undefined;
  const lines = [
    // Started by root, it would otherwise change to a user who cannot read the folder.
    `user ${userInfo().username}`,
    users ? `password_file ${await writePasswords(folder, users)}` : 'allow_anonymous true',
    // Mosquitto 2.0 does not start with WebSocket listeners alone.
    ...(webSocket ? [`listener ${await freePort()} 127.0.0.1`] : []),
    `listener ${port} 127.0.0.1`,
    ...(webSocket ? ['protocol websockets', 'socket_domain ipv4'] : []),
    ...(certificates ? [`certfile ${certificates.cert}`, `keyfile ${certificates.key}`] : []),
    ...config,
  ];
  const configFile = join(folder, 'mosquitto.conf');
  writeFileSync(configFile, `${lines.join('\n')}\n`);

  const url = `${webSocket ? 'ws' : 'mqtt'}${tls ? 's' : ''}://127.0.0.1:${port}`;
  const [username, password] = Object.entries(users ?? {})[0] ?? [];
  const clientOptions = { username, password, ca: certificates && readFileSync(certificates.ca) };
  const broker = new Mosquitto(configFile, url, clientOptions, certificates);
  onTestFinished(() => broker.kill());
  await broker.start();
  return broker;
}
