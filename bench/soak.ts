import { setTimeout as sleep } from 'node:timers/promises';
import RED from 'node-red';
import { deploy } from '../scripts/start/node-red';
import { type Figure, shown } from './figure';
import { heapInUse, MEGABYTE } from './measure';
import { startMosquitto } from './mosquitto';
import { chain, pump, startRuntime } from './node-red';
import { phraseAt } from './weather';

const PLACES = 400;
const DEPLOYS = 30;
const ROUNDS_PER_DEPLOY = 4;
/** Windows and caches have filled by then. */
const SETTLED_AFTER = 10;

/** Timers, sockets and other handles, and listeners on what outlives a flow. */
function held(): number {
  const emitters: NodeJS.EventEmitter[] = [process, RED.events];
  const listeners = emitters.flatMap((emitter) =>
    emitter.eventNames().flatMap((name) => emitter.listeners(name)),
  );
  return process.getActiveResourcesInfo().length + listeners.length;
}

async function heldWithNoFlow(): Promise<number> {
  await deploy([]);
  await sleep(3000);
  return held();
}

export async function soak(): Promise<Figure[]> {
  const url = await startMosquitto();
  await startRuntime();
  const flow = chain(
    'soak',
    { type: 'weather-parse' },
    { type: 'weather-average', perTopic: true, windowMinutes: 0.03 },
  );
  const average = flow.find(({ type }) => type === 'weather-average')!;
  (average.wires as string[][])[0]!.push('publish');
  flow.push(
    { id: 'broker', type: 'weather-broker', url },
    {
      id: 'publish',
      type: 'weather-publish',
      z: average.z,
      x: 0,
      y: 0,
      broker: 'broker',
      perTopic: true,
      homeAssistant: true,
    },
  );

  const heldBefore = await heldWithNoFlow();
  const heap: number[] = [];
  for (let run = 0; run < DEPLOYS; run++) {
    await deploy(flow);
    for (let round = 0; round < ROUNDS_PER_DEPLOY; round++) {
      await pump('soak', PLACES, (place) => ({
        topic: `place ${place}`,
        payload: { condition: phraseAt(place + run + round), temperature: (place + round) % 30 },
      }));
    }
    heap.push(heapInUse() / MEGABYTE);
  }
  const [settled, last] = [heap.slice(SETTLED_AFTER, SETTLED_AFTER + 10), heap.slice(-10)].map((part) =>
    Math.max(...part),
  );
  const scale = `${shown(PLACES * DEPLOYS * ROUNDS_PER_DEPLOY)} messages, ${shown(PLACES)} places, ${DEPLOYS} deploys`;
  return [
    {
      work: 'soak, growth of the heap',
      measured: `${scale}; peak of deploys 11 to 20: ${shown(settled!)} MB; of the last ten: ${shown(last!)} MB`,
      value: last! / settled!,
      unit: '×',
      atMost: 1.1,
    },
    {
      work: 'soak, timers, sockets and listeners left',
      measured: `${heldBefore} before the first deploy`,
      value: (await heldWithNoFlow()) - heldBefore,
      unit: '',
      atMost: 0,
    },
  ];
}
