import type { Socket } from 'node:net';
import type { IClientOptions, MqttClient } from 'mqtt';
import { toError } from '../../src/model/result';
import { SECOND } from '../../src/model/time';
import { type Cause, causeOf, CLOSED, LOST } from './causes';

interface Listener {
  /** `window` is how many publications may be on their way at once. */
  onUp(client: MqttClient, window: number): void;
  onDown(cause: Cause): void;
}

const WINDOW = 64;
const FIRST_RETRY = SECOND / 2;
const LAST_RETRY = 5 * SECOND;
const GOODBYE_LIMIT = SECOND;

/**
 * Keeps trying for a connection. Each attempt has a new client, since an old one would first send again what
 * was on its way when the connection broke, however stale by then.
 */
export class Link {
  private client: MqttClient | null = null;
  private retry: NodeJS.Timeout | undefined;
  private retryDelay = FIRST_RETRY;
  private isClosed = false;

  constructor(
    private readonly options: IClientOptions,
    private readonly listener: Listener,
  ) {
    this.attempt();
  }

  /** Without a clean disconnect, the broker publishes the last will. */
  async close(isClean: boolean): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.retry);
    const { client } = this;
    if (!client) return;
    if (isClean && client.connected) {
      await new Promise<void>((resolve) => {
        const limit = setTimeout(resolve, GOODBYE_LIMIT);
        client.end(false, () => resolve(clearTimeout(limit)));
      });
    }
    discard(client);
  }

  private attempt(): void {
    this.connect().catch((thrown: unknown) => this.fail(causeOf(toError(thrown))));
  }

  private async connect(): Promise<void> {
    // Loaded only now: most of what this package would add to Node-RED's start is this module.
    const { connect } = await import('mqtt');
    if (this.isClosed) return;
    const client = connect({ ...this.options, reconnectPeriod: 0 });
    this.client = client;
    // Nagle's algorithm would hold a code back for up to 40 ms. WebSockets have it off already.
    (client.stream as Partial<Socket>).setNoDelay?.(true);
    let upSince: number | null = null;
    const end = (cause: Cause): void => {
      if (this.client !== client) return;
      this.client = null;
      discard(client);
      if (upSince !== null && performance.now() - upSince > LAST_RETRY) this.retryDelay = FIRST_RETRY;
      this.fail(upSince === null ? cause : LOST);
    };
    client.on('error', (error) => end(causeOf(error)));
    client.on('close', () => end(CLOSED));
    client.on('connect', ({ properties }) => {
      upSince = performance.now();
      if (!this.isClosed) this.listener.onUp(client, Math.min(WINDOW, properties?.receiveMaximum ?? WINDOW));
    });
  }

  private fail(cause: Cause): void {
    if (this.isClosed) return;
    this.retry = setTimeout(() => this.attempt(), this.retryDelay);
    this.retryDelay = Math.min(2 * this.retryDelay, LAST_RETRY);
    this.listener.onDown(cause);
  }
}

function discard(client: MqttClient): void {
  client.end(true);
  client.stream.destroy();
}
