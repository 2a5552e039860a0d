import type { Socket } from 'node:net';
import type { IClientOptions, IConnackPacket, MqttClient } from 'mqtt';
import { toError } from '../../src/model/result';
import { SECOND } from '../../src/model/time';
import { type Cause, causeOf, CLOSED } from './causes';
import { LastWill } from './last-will';

interface Listener {
  /** An MQTT 5 broker announces its limits. */
  onUp(client: MqttClient, limits: IConnackPacket['properties']): void;
  onDown(cause: Cause): void;
}

const FIRST_RETRY = SECOND / 2;
const LONGEST_RETRY = 5 * SECOND;
const DISCONNECT_LIMIT = SECOND;

/**
 * Keeps trying for a connection. Each attempt has a new client, since an old one would first send again what
 * was on its way when the connection broke, however stale by then.
 */
export class Reconnector {
  private readonly will: LastWill;
  private client: MqttClient | null = null;
  private retry: NodeJS.Timeout | undefined;
  private retryDelay = FIRST_RETRY;
  private isClosed = false;

  constructor(
    private readonly options: IClientOptions,
    statusTopic: string,
    private readonly listener: Listener,
  ) {
    this.will = new LastWill(statusTopic, options.protocolVersion === 5);
    this.attempt();
  }

  /** Makes the next attempt come soon, for when the cause of the last failure has been dealt with. */
  resetBackoff(): void {
    this.retryDelay = FIRST_RETRY;
  }

  /** Without a clean disconnect, the broker publishes the last will. */
  async close(isClean: boolean): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.retry);
    const { client } = this;
    if (!client) return;
    if (isClean && client.connected) {
      await new Promise<void>((resolve) => {
        const limit = setTimeout(resolve, DISCONNECT_LIMIT);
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
    const will = this.will.next();
    const client = connect({ ...this.options, will, reconnectPeriod: 0 });
    this.client = client;
    // Nagle's algorithm would hold a code back for up to 40 ms. WebSockets have it off already.
    (client.stream as Partial<Socket>).setNoDelay?.(true);
    let upSince: number | null = null;
    const end = (cause: Cause): void => {
      if (this.client !== client) return;
      this.client = null;
      discard(client);
      if (upSince !== null && performance.now() - upSince > LONGEST_RETRY) this.resetBackoff();
      this.fail(upSince === null ? this.will.onFailure(cause) : cause);
    };
    client.on('error', (error) => end(causeOf(error)));
    client.on('close', () => end(CLOSED));
    client.on('connect', ({ properties }) => {
      this.will.onAccepted();
      if (!will) return end(CLOSED);
      upSince = performance.now();
      if (!this.isClosed) this.listener.onUp(client, properties);
    });
  }

  /** With no cause, there is nothing new to tell. */
  private fail(cause: Cause | null): void {
    if (this.isClosed) return;
    if (cause) this.listener.onDown(cause);
    this.retry = setTimeout(() => this.attempt(), this.retryDelay);
    this.retryDelay = Math.min(2 * this.retryDelay, LONGEST_RETRY);
  }
}

function discard(client: MqttClient): void {
  client.end(true);
  client.stream.destroy();
}
