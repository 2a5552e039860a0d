import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { LOOPBACK } from '../scripts/start/listen';
import { deploy, type Message, send } from '../scripts/start/node-red';
import { library } from './built';
import { type Figure, shown } from './figure';
import { inTurns } from './measure';
import { startMosquitto } from './mosquitto';
import { chain, startRuntime } from './node-red';

/** In its own thread, so that what the publisher does next does not delay the stopwatch. */
const SUBSCRIBER = `
const { parentPort, workerData } = require('node:worker_threads');
const client = require('mqtt').connect(workerData);
client.on('message', () => parentPort.postMessage(process.hrtime.bigint()));
client.subscribe('weather/+/code', () => parentPort.postMessage('ready'));`;

/** Longer than a delayed acknowledgement, so that one message does not wait on the one before. */
const PAUSE = 60;

export async function latency(): Promise<Figure[]> {
  const url = await startMosquitto();
  const { port } = new URL(url);
  const subscriber = new Worker(SUBSCRIBER, { eval: true, workerData: url });
  await once(subscriber, 'message');
  await startRuntime();
  const targets = { homeAssistant: true, cqc: true, smartThings: true };
  await deploy([
    { id: 'ourBroker', type: 'weather-broker', url },
    { id: 'theirBroker', type: 'mqtt-broker', broker: LOOPBACK, port, protocolVersion: 4 },
    ...chain('ours', { type: 'weather-publish', broker: 'ourBroker', location: 'a', ...targets }),
    ...chain('theirs', {
      type: 'mqtt out',
      broker: 'theirBroker',
      topic: 'weather/b/code',
      qos: 1,
      retain: true,
    }),
  ]);
  await sleep(1000);

  const forecast = {
    daily: [0, 1, 2].map((day) => ({ time: Date.now() + day * 86_400_000, condition: 'clear' })),
  };
  const turnOf = (id: string): (() => Promise<number>) => {
    let turn = 0;
    return async () => {
      const weather = library.parse({
        condition: turn++ % 2 ? 'clear' : 'rain',
        temperature: turn % 30,
        forecast,
      }).val!;
      const message: Message = { payload: weather.code, weather };
      await sleep(PAUSE);
      const sentAt = process.hrtime.bigint();
      send(id, message);
      const [arrivedAt] = (await once(subscriber, 'message')) as [bigint];
      return Number(arrivedAt - sentAt) / 1000;
    };
  };
  const { ours, theirs } = await inTurns(100, { ours: turnOf('ours'), theirs: turnOf('theirs') });
  return [
    {
      work: 'input to subscriber, the code topic',
      measured: `${shown(ours)} µs, with all three targets ticked; mqtt out: ${shown(theirs)} µs`,
      value: ours / theirs,
      unit: '× the delay',
      atMost: 1.5,
    },
  ];
}
