import { once } from 'node:events';
import { createServer } from 'node:net';
import { Aedes } from 'aedes';
import { onTestFinished } from 'vitest';

/** An embedded broker on a free loopback port, which records what it is sent until the test ends. */
export async function startBroker(options = {}) {
  const sockets = new Set();
  let aedes, server;
  const broker = {
    url: '',
    /** Every publication, as topic and payload. */
    messages: [],
    /** Payloads by topic. */
    retained: {},
    clientIds: [] as string[],
    sockets,
    payloads: (topic) => broker.messages.filter((each) => each.topic === topic).map((each) => each.payload),
    publish: (topic, payload) => aedes.publish({ topic, payload }, () => {}),
    /** After `stop`, on the same port and with nothing retained. */
    async start() {
      broker.retained = {};
      aedes = await Aedes.createBroker({ ...options, authorizePublish: record });
      aedes.on('client', ({ id }) => broker.clientIds.push(id));
      server = createServer({ noDelay: true }, (socket) => {
        sockets.add(socket.on('close', () => sockets.delete(socket)));
        aedes.handle(socket);
      });
      await once(server.listen(broker.url ? Number(new URL(broker.url).port) : 0, '127.0.0.1'), 'listening');
      broker.url = `mqtt://127.0.0.1:${server.address().port}`;
    },
    async stop() {
      server.close();
      for (const socket of sockets) socket.destroy();
      await new Promise((resolve) => aedes.close(resolve));
    },
  };
  function record(_client, { topic, payload, qos, retain }, allow) {
    broker.messages.push({ topic, payload: String(payload), qos, retain });
    if (retain && payload.length > 0) broker.retained[topic] = String(payload);
    else if (retain) delete broker.retained[topic];
    allow(null);
  }
  await broker.start();
  onTestFinished(() => broker.stop());
  return broker;
}
