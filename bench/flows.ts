import { deploy } from '../scripts/start/node-red';
import { type Figure, shown } from './figure';
import { inTurns, timeOf } from './measure';
import { chain, pump, startRuntime } from './node-red';
import { phraseAt } from './weather';

const BURST = 500;
const BURSTS = 20;

const FUNCTION = `
const type = global.get('weatherType').fromString(msg.payload).unwrap();
msg.code = type.toCode();
msg.payload = type.clouds.level;
return msg;`;

/** In messages a second. */
async function rateOf(id: string): Promise<number> {
  const time = await timeOf(async () => {
    for (let burst = 0; burst < BURSTS; burst++)
      await pump(id, BURST, (index) => ({ payload: phraseAt(index) }));
  });
  return (BURST * BURSTS * 1_000_000) / time;
}

export async function flows(): Promise<Figure[]> {
  await startRuntime();
  await deploy([
    ...chain('ours', { type: 'weather-parse' }, { type: 'weather-average' }),
    ...chain(
      'theirs',
      { type: 'function', func: FUNCTION, outputs: 1 },
      { type: 'smooth', action: 'mean', count: 30 },
    ),
    ...chain('limit', { type: 'empty' }, { type: 'empty' }),
  ]);
  const { ours, theirs, limit } = await inTurns(40, {
    ours: () => rateOf('ours'),
    theirs: () => rateOf('theirs'),
    limit: () => rateOf('limit'),
  });
  return [
    {
      work: 'parse then average, against a Function node and smooth',
      measured: `${shown(ours)} messages a second; the peer: ${shown(theirs)}`,
      value: ours / theirs,
      unit: '× the rate',
      atLeast: 2,
    },
    {
      work: 'parse then average, against two empty nodes',
      measured: `${shown(ours)} messages a second; the empty nodes: ${shown(limit)}`,
      value: ours / limit,
      unit: ' of the rate',
      atLeast: 1 / 3,
    },
  ];
}
