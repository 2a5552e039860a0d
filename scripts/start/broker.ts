import { createServer } from 'node:net';
import { Aedes } from 'aedes';
import mqtt, { type MqttClient } from 'mqtt';
import { addressText } from '../../nodes/broker/address';
import { causeOf } from '../../nodes/broker/causes';
import { toError } from '../../src/model/result';
import { SECOND } from '../../src/model/time';
import { listen, LOOPBACK } from './listen';
import { type BrokerAccess, readBroker } from './options';

/** It runs in this process, and ends with it. */
export async function startBroker(chosen: number | null): Promise<BrokerAccess> {
  const broker = await Aedes.createBroker();
  const server = createServer({ noDelay: true }, broker.handle);
  const wish = { name: 'the built-in broker', option: '--broker-port', chosen, usual: 1883 };
  return readBroker(`mqtt://${LOOPBACK}:${await listen(server, wish, console.log)}`);
}

export async function subscribe({ address, login }: BrokerAccess, filter: string): Promise<MqttClient> {
  try {
    const options = { ...address, username: login?.user, password: login?.password || undefined };
    const client = await mqtt.connectAsync('', { ...options, connectTimeout: 10 * SECOND }, false);
    // The publish node reports outages, and this client comes back by itself.
    client.on('error', () => {});
    await client.subscribeAsync(filter, { qos: 1 });
    return client;
  } catch (thrown) {
    throw new Error(
      `Cannot use the broker ${addressText(address)} (${causeOf(toError(thrown)).text}). ` +
        'Check that it is running, and that --broker is like mqtt://user:password@host:1883.',
    );
  }
}
