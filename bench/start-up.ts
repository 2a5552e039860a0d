import { name as packageName } from '../package.json';
import { LOOPBACK } from '../scripts/start/listen';
import { deploy } from '../scripts/start/node-red';
import { inOwnProcess } from './child';
import { type Figure, shown } from './figure';
import { heapInUse, median, MEGABYTE } from './measure';
import { startMosquitto } from './mosquitto';
import { chain, startRuntime } from './node-red';

const ROUNDS = 9;

interface Cost {
  milliseconds: number;
  megabytes: number;
}

/** One start of Node-RED. With a broker's port it has the package, and runs parse, average and publish. */
export async function oneStart(port?: string): Promise<Cost> {
  await startRuntime({ packages: port ? [packageName] : [] });
  const steps = [
    { type: 'weather-parse' },
    { type: 'weather-average' },
    { type: 'weather-publish', broker: 'broker' },
  ];
  const broker = { id: 'broker', type: 'weather-broker', url: `mqtt://${LOOPBACK}:${port}` };
  await deploy(port ? [broker, ...chain('flow', ...steps)] : chain('flow', { type: 'empty' }));
  await new Promise((resolve) => setImmediate(resolve));
  const milliseconds = performance.now();
  await new Promise((resolve) => setTimeout(resolve, 500));
  heapInUse();
  return { milliseconds, megabytes: process.memoryUsage().rss / MEGABYTE };
}

export async function startUp(): Promise<Figure[]> {
  const port = String(await startMosquitto());
  const pairs: { bare: Cost; ours: Cost }[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    pairs.push({ bare: await inOwnProcess('oneStart'), ours: await inOwnProcess('oneStart', port) });
  }
  const figureOf = (work: string, key: keyof Cost, unit: string, atMost: number): Figure => ({
    work,
    measured: `with a flow connected to a broker; Node-RED alone: ${shown(median(pairs.map(({ bare }) => bare[key])))}${unit}`,
    value: median(pairs.map(({ bare, ours }) => ours[key] - bare[key])),
    unit,
    atMost,
  });
  return [
    figureOf('added to the start-up time', 'milliseconds', ' ms', 150),
    figureOf('added to the resident memory', 'megabytes', ' MB', 20),
  ];
}
