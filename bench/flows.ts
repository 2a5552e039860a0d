import { deploy } from '../scripts/start/node-red';
import { type Figure, shown } from './figure';
import { inTurns, timeOf } from './measure';
import { chain, pump, startRuntime } from './node-red';
import { phraseAt } from './weather';

const MESSAGES = 10_000;
/** How many messages are on their way at once. */
const IN_FLIGHT = 50;

const FUNCTION = `
const type = global.get('weatherType').fromString(msg.payload).unwrap();
msg.code = type.toCode();
msg.payload = type.clouds.level;
return msg;`;

/** In messages a second. */
async function rateOf(id: string): Promise<number> {
  const time = await timeOf(async () => {
    for (let sent = 0; sent < MESSAGES; sent += IN_FLIGHT) {
      await pump(id, IN_FLIGHT, (index) => ({ payload: phraseAt(sent + index) }));
    }
  });
  return (MESSAGES * 1_000_000) / time;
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
  const rates = await inTurns(40, {
    ours: () => rateOf('ours'),
    theirs: () => rateOf('theirs'),
    limit: () => rateOf('limit'),
  });
  const against = (peer: keyof typeof rates, name: string, atLeast: number): Figure => ({
    work: `a flood of phrases through parse and average, against ${name}`,
    measured: `${shown(rates.ours)} messages a second; the peer: ${shown(rates[peer])}`,
    value: rates.ours / rates[peer],
    unit: '× the rate',
    atLeast,
  });
  return [against('theirs', 'a Function node and smooth', 1.5), against('limit', 'two empty nodes', 0.25)];
}
