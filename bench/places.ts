import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { createUserDirectory, deploy, type FlowNode, send, watch } from '../scripts/start/node-red';
import { HOUR } from '../src/model/time';
import { inOwnProcess } from './child';
import { type Figure, shown } from './figure';
import { heapInUse, MEGABYTE } from './measure';
import { startMosquitto } from './mosquitto';
import { nodeOn, startRuntime, untilQuiet } from './node-red';
import { forecastReply } from './weather';

interface Trial {
  readonly sent: number;
  /** In megabytes, as `--max-old-space-size` takes it. */
  readonly heap: number;
  /** With a rule and a publish node after the average, which share the heap with it. */
  readonly hasMoreNodes: boolean;
  readonly atLeast?: number;
}

const TRIALS: readonly Trial[] = [
  { sent: 2000, heap: 256, hasMoreNodes: false, atLeast: 1500 },
  { sent: 600, heap: 128, hasMoreNodes: true },
];

interface Run {
  readonly sent: number;
  readonly userDir: string;
  /** Null for a flow with no rule and no publish node. */
  readonly brokerUrl: string | null;
  readonly isRestart: boolean;
}

interface Outcome {
  readonly held: number;
  /** By node, for want of memory. */
  readonly refused: Record<string, number>;
  readonly megabytes: number;
}

function flowOf({ brokerUrl }: Run): FlowNode[] {
  const node = nodeOn('tab');
  const frost = { field: 'temperature', is: 'below', value: 3, when: 'next', minutes: 720 };
  const more = [
    node('rule', 'weather-rule', { perTopic: true, rules: [frost] }),
    node('publish', 'weather-publish', { perTopic: true, broker: 'broker', homeAssistant: true }),
    { id: 'broker', type: 'weather-broker', url: brokerUrl },
  ];
  return [
    { id: 'tab', type: 'tab' },
    node('parse', 'weather-parse', {}, ['average']),
    node('average', 'weather-average', { perTopic: true }, [
      'out',
      ...(brokerUrl ? ['rule', 'publish'] : []),
    ]),
    node('out', 'sink'),
    node('catch', 'catch', {}, ['errors']),
    node('errors', 'sink'),
    ...(brokerUrl ? more : []),
  ];
}

/** Sends every place's forecast at once, deploys, and counts the places that still have their hours. */
export async function runOfPlaces(run: Run): Promise<Outcome> {
  // Node-RED would wait for the type `sink`, which is registered after its start.
  rmSync(join(run.userDir, 'flows.json'), { force: true });
  await startRuntime({ userDir: run.userDir });
  const refused: Outcome['refused'] = {};
  watch('errors', (message) => {
    const { message: sentence, source } = message.error as { message: string; source: { id: string } };
    if (sentence.includes('Memory is full')) refused[source.id] = (refused[source.id] ?? 0) + 1;
    else console.error(sentence);
  });
  await deploy(flowOf(run));
  if (!run.isRestart) {
    const start = Date.now() - (Date.now() % HOUR);
    for (let place = 0; place < run.sent; place++)
      send('parse', { topic: `place ${place}`, payload: forecastReply(7, start, place) });
    await untilQuiet();
    await deploy(flowOf(run));
  }
  const held = new Set<unknown>();
  watch('out', ({ topic, weather }) => {
    if ((weather as { forecast: { hourly: unknown[] } }).forecast.hourly.length > 160) held.add(topic);
  });
  const outcome = { refused: { ...refused }, held: 0, megabytes: 0 };
  send('average', { flush: true });
  await untilQuiet();
  return { ...outcome, held: held.size, megabytes: heapInUse() / MEGABYTE };
}

async function figureOf({ sent, heap, hasMoreNodes, atLeast }: Trial): Promise<Figure> {
  const userDir = createUserDirectory();
  const brokerUrl = hasMoreNodes ? await startMosquitto() : null;
  const run = (isRestart: boolean): Promise<Outcome> =>
    inOwnProcess('runOfPlaces', { sent, userDir, brokerUrl, isRestart }, [`--max-old-space-size=${heap}`]);
  const [first, second] = [await run(false), await run(true)];
  if (second.held + (first.refused.average ?? 0) !== sent)
    throw new Error(
      `${sent} places were sent, but not all were held or refused: ${JSON.stringify([first, second])}`,
    );
  const refusals = Object.entries(first.refused).map(([id, count]) => `${shown(count)} by ${id}`);
  return {
    work: `places held in a heap of ${heap} MB${hasMoreNodes ? ', with a rule and a publish node' : ''}`,
    measured: `refused: ${refusals.join(', ') || 'none'}; in use after a deploy and a restart: ${shown(second.megabytes)} MB`,
    value: second.held,
    unit: ` of ${shown(sent)}`,
    atLeast,
  };
}

export async function places(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const trial of TRIALS) figures.push(await figureOf(trial));
  return figures;
}
