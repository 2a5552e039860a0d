import { deploy } from '../scripts/start/node-red';
import { type Figure, shown } from './figure';
import { inTurns, timeOf } from './measure';
import { chain, pump, startRuntime } from './node-red';
import { phraseAt } from './weather';

const MESSAGES = 10_000;
/** How many messages are on their way at once. */
const IN_FLIGHT = { usual: 50, flood: 1000 };

const FUNCTION = `
const type = global.get('weatherType').fromString(msg.payload).unwrap();
msg.code = type.toCode();
msg.payload = type.clouds.level;
return msg;`;

/** In messages a second. */
async function rateOf(id: string, burst: number): Promise<number> {
  const time = await timeOf(async () => {
    for (let sent = 0; sent < MESSAGES; sent += burst) {
      await pump(id, burst, (index) => ({ payload: phraseAt(sent + index) }));
    }
  });
  return (MESSAGES * 1_000_000) / time;
}

async function compare(burst: number, aims: { theirs?: number; limit?: number }): Promise<Figure[]> {
  const rates = await inTurns(60, {
    ours: () => rateOf('ours', burst),
    theirs: () => rateOf('theirs', burst),
    limit: () => rateOf('limit', burst),
  });
  const against = (peer: keyof typeof aims, name: string): Figure => ({
    work: `parse then average, ${shown(burst)} in flight, against ${name}`,
    measured: `${shown(rates.ours)} messages a second; the peer: ${shown(rates[peer])}`,
    value: rates.ours / rates[peer],
    unit: '× the rate',
    atLeast: aims[peer],
  });
  return [against('theirs', 'a Function node and smooth'), against('limit', 'two empty nodes')];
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
  // A flood changes how V8 collects garbage for the rest of the process, so it comes last.
  return [
    ...(await compare(IN_FLIGHT.usual, { theirs: 1.5, limit: 1 / 4 })),
    ...(await compare(IN_FLIGHT.flood, {})),
  ];
}
