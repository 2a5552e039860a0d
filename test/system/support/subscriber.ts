import { randomUUID } from 'node:crypto';
import mqtt from 'mqtt';
import { expect, onTestFinished } from 'vitest';
import { eventually } from './waiting';

interface Broker {
  url: string;
  clientOptions?: object;
}

/** A client that records what it is sent until the test ends. It comes back by itself after an outage. */
export async function subscribe(broker: Broker, filter = '#') {
  const client = await mqtt.connectAsync(
    broker.url,
    { reconnectPeriod: 100, ...broker.clientOptions },
    false,
  );
  onTestFinished(() => client.endAsync(true));
  const messages: { topic: string; payload: string; retain: boolean; qos: number }[] = [];
  client.on('error', () => {});
  client.on('message', (topic, payload, { retain, qos }) => {
    messages.push({ topic, payload: payload.toString(), retain, qos });
  });
  await client.subscribeAsync(filter, { qos: 1 });
  const payloads = (topic: string) =>
    messages.filter((message) => message.topic === topic).map((message) => message.payload);
  return { client, messages, payloads, latest: (topic: string) => payloads(topic).at(-1) };
}

/** What a subscriber that came now would be given: payloads by topic. */
export async function retained(broker: Broker, filter = '#'): Promise<Record<string, string>> {
  const { client, messages, latest } = await subscribe(broker, filter);
  // The broker keeps order, so a message to oneself marks the end of the retained ones.
  const marker = `end-of-retained/${randomUUID()}`;
  await client.subscribeAsync(marker, { qos: 1 });
  await client.publishAsync(marker, 'end', { qos: 1 });
  await eventually(() => expect(latest(marker)).toBe('end'));
  await client.endAsync();
  const kept = messages.filter((message) => message.retain);
  return Object.fromEntries(kept.map(({ topic, payload }) => [topic, payload]));
}
