import { name as packageName } from '../package.json';
import { deploy } from '../scripts/start/node-red';
import { inOwnProcess } from './child';
import { type Figure, shown } from './figure';
import { type Addresses, homeFlow } from './home-flow';
import { heapInUse, median, MEGABYTE } from './measure';
import { startMosquitto } from './mosquitto';
import { chain, startRuntime } from './node-red';
import { startServices } from './services';

const ROUNDS = 7;

interface Cost {
  milliseconds: number;
  megabytes: number;
}

/** One start of Node-RED. With addresses it has the package, and runs a flow with all eight nodes. */
export async function oneStart(addresses: Addresses | null): Promise<Cost> {
  await startRuntime({ packages: addresses ? [packageName] : [] });
  const more = chain('more', { type: 'weather-parse' }, { type: 'weather-format' });
  await deploy(addresses ? [...homeFlow(addresses), ...more] : chain('flow', { type: 'empty' }));
  await new Promise((resolve) => setImmediate(resolve));
  const milliseconds = performance.now();
  await new Promise((resolve) => setTimeout(resolve, 500));
  heapInUse();
  return { milliseconds, megabytes: process.memoryUsage().rss / MEGABYTE };
}

export async function startUp(): Promise<Figure[]> {
  // Weather that happened to come in the first moments would count as start-up.
  const addresses = { brokerUrl: await startMosquitto(), services: await startServices({ isSilent: true }) };
  const pairs: { bare: Cost; ours: Cost }[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    pairs.push({ bare: await inOwnProcess('oneStart'), ours: await inOwnProcess('oneStart', addresses) });
  }
  const figureOf = (work: string, key: keyof Cost, unit: string, atMost: number): Figure => ({
    work,
    measured: `with all eight nodes running; Node-RED alone: ${shown(median(pairs.map(({ bare }) => bare[key])))}${unit}`,
    value: median(pairs.map(({ bare, ours }) => ours[key] - bare[key])),
    unit,
    atMost,
  });
  return [
    figureOf('added to the start-up time', 'milliseconds', ' ms', 150),
    figureOf('added to the resident memory', 'megabytes', ' MB', 20),
  ];
}
