import { setTimeout as sleep } from 'node:timers/promises';
import type { IConnackPacket, MqttClient } from 'mqtt';
import { SECOND } from '../../src/model/time';
import type { Publication, Retained } from '../../src/publishing/retained';
import type { BrokerRequest, Diagnosis } from './diagnosis';

interface Listener {
  onLiveMessage(topic: string, payload: string): void;
  onTooLarge(request: BrokerRequest): void;
}

/** The most publications that may be on their way at once. */
const WINDOW = 64;
/** The most bytes that a packet needs beside its topic and its payload. */
const PACKET_HEADER = 10;
/** MQTT does not mark the end of the retained messages, so a pause of this many milliseconds stands for it. */
const END_OF_RETAINED = 25;
const READ_LIMIT = 5 * SECOND;

/** The requests of one MQTT connection, from the broker's acceptance until it ends, within the broker's limits. */
export class BrokerClient {
  /** In the order of sending. */
  readonly unanswered = new Set<BrokerRequest>();
  /** The topics that are left empty, because the broker would not take their payloads. */
  readonly withheld = new Set<string>();
  largestDelivered = 0;
  private found: Map<string, string> | null = null;
  private isUnresponsive = false;

  constructor(
    private readonly mqtt: MqttClient,
    private readonly limits: IConnackPacket['properties'],
    private readonly diagnosis: Diagnosis,
    private readonly listener: Listener,
  ) {
    mqtt.on('message', (topic, payload, { retain }) => {
      if (retain) this.found?.set(topic, payload.toString());
      else listener.onLiveMessage(topic, payload.toString());
    });
  }

  get window(): number {
    return this.diagnosis.isSearching ? 1 : Math.min(WINDOW, this.limits?.receiveMaximum ?? WINDOW);
  }

  get retains(): boolean {
    return this.limits?.retainAvailable !== false;
  }

  /** `onAnswer` is given the reason if the broker refuses. It is never called if the connection ends first. */
  publish(publication: Publication, onAnswer: (refusal: string | null) => void): void {
    const { topic, payload } = this.fitted(publication);
    const request = requestOf({ topic, payload });
    const qos = this.limits?.maximumQoS === 0 ? 0 : 1;
    this.unanswered.add(request);
    this.mqtt.publish(topic, payload, { qos, retain: this.retains }, (error) => {
      if (error && !hasReasonCode(error)) return;
      this.unanswered.delete(request);
      this.largestDelivered = Math.max(this.largestDelivered, request.size);
      // At QoS 0 this is called during the write, and the answer leads to the next write.
      if (qos === 0) setImmediate(onAnswer, null);
      else onAnswer(error?.message ?? null);
    });
  }

  /** Tells whether the broker allows it. */
  async subscribe(topic: string): Promise<boolean> {
    if (!this.diagnosis.maySubscribe) return false;
    const request: BrokerRequest = { kind: 'subscribe', topic, size: 0 };
    this.unanswered.add(request);
    const isAllowed = await this.mqtt.subscribeAsync(topic).then(
      () => true,
      () => false,
    );
    this.unanswered.delete(request);
    return isAllowed;
  }

  /** What is retained under these filters, or null if the broker does not say. One read runs at a time. */
  async read(filters: readonly string[]): Promise<Retained | null> {
    if (!this.retains || this.isUnresponsive) return null;
    const timer = new AbortController();
    const timeLimit = sleep(READ_LIMIT, undefined, { signal: timer.signal, ref: false }).then(() => {
      this.isUnresponsive = true;
      return null;
    });
    return Promise.race([this.collect(filters), timeLimit]).finally(() => timer.abort());
  }

  private async collect(filters: readonly string[]): Promise<Retained | null> {
    const found = (this.found = new Map<string, string>());
    const areAllowed = await Promise.all(filters.map((filter) => this.subscribe(filter)));
    const allowed = filters.filter((_, index) => areAllowed[index]);
    for (let count = -1; allowed.length > 0 && count !== found.size; await sleep(END_OF_RETAINED))
      count = found.size;
    // The answer to this comes after whatever the broker had already sent.
    if (allowed.length > 0) await this.mqtt.unsubscribeAsync(allowed).catch(() => {});
    this.found = null;
    return allowed.length > 0 ? found : null;
  }

  /** A payload that is too large clears its topic instead, since the one before it would stay and go stale. */
  private fitted(publication: Publication): Publication {
    const request = requestOf(publication);
    const fits =
      request.size <= (this.limits?.maximumPacketSize ?? Infinity) && !this.diagnosis.isTooLarge(request);
    this.withheld.delete(request.topic);
    if (fits) return publication;
    this.withheld.add(request.topic);
    this.listener.onTooLarge(request);
    return { topic: request.topic, payload: '' };
  }
}

function requestOf({ topic, payload }: Publication): BrokerRequest {
  return {
    kind: 'publish',
    topic,
    size: Buffer.byteLength(topic) + Buffer.byteLength(payload) + PACKET_HEADER,
  };
}

/** The client's other errors say that the connection has ended, and so are no answer from the broker. */
function hasReasonCode(error: Error): boolean {
  return 'code' in error && typeof error.code === 'number';
}
