import { expect } from 'vitest';
import { DAY, HOUR, MINUTE } from '../../../src/model/time';
import { eventually } from '../../system/support';
import { type Household, publishNode } from '../support/household';

const PLACES = ['direct', 'averaged'];
const FLOW = [
  { id: 'gauges', type: 'weather-parse', wires: [['direct', 'window']] },
  { id: 'window', type: 'weather-average', wires: [['averaged']] },
  ...PLACES.map((id) => publishNode(id)),
];

/** The readings are ten minutes apart, from ten in the evening. The comments say what has fallen by then. */
export async function recorderSumsWhatFell({ home, nodeRed, clock, deploy, remove }: Household) {
  let time = (Math.floor(Date.now() / DAY) + 2) * DAY - 2 * HOUR;
  let marker = 0;
  let window = 'window';
  /** The humidity tells that a reading has come through. */
  async function read(counters: Record<string, number>, { isHeard = true } = {}) {
    clock.setTo((time += 10 * MINUTE));
    const humidity = ++marker;
    for (const [source, precipitationTotal] of Object.entries(counters))
      await nodeRed.inject('gauges', { payload: { source, precipitationTotal, humidity } });
    await nodeRed.inject(window, { flush: true });
    if (isHeard) await home.until('sensor.direct_weather_humidity', humidity);
  }
  const untilTotal = (total) =>
    Promise.all(PLACES.map((place) => home.until(`sensor.${place}_weather_precipitation_total`, total)));

  await deploy(...FLOW);
  await read({ roof: 500 });
  await untilTotal(0);
  // A glitch to zero and one far upward: 3 mm.
  for (const roof of [501, 0, 502, 1200, 503]) await read({ roof });
  await untilTotal(3);
  // New batteries: 5 mm.
  for (const roof of [0, 1, 2]) await read({ roof });
  await untilTotal(5);
  // A second gauge catches the same rain, through midnight: 9 mm.
  await read({ roof: 2, lawn: 80 });
  for (const fallen of [1, 2, 3, 4]) await read({ roof: 2 + fallen, lawn: 80 + fallen });
  await untilTotal(9);
  // The first drops out, and comes back with all that it caught meanwhile: 12 mm.
  for (const lawn of [85, 86]) await read({ lawn });
  await read({ roof: 9, lawn: 87 });
  await untilTotal(12);
  // It rains while Home Assistant is away, and then while Node-RED is: 15 mm.
  await home.stop();
  await read({ roof: 10, lawn: 88 }, { isHeard: false });
  await home.start();
  await untilTotal(13);
  await nodeRed.restart();
  await read({ roof: 12, lawn: 90 });
  await untilTotal(15);
  // A new average node begins its total at a gauge's reading: 16 mm.
  await remove(window);
  window = 'new-window';
  await deploy({ ...FLOW[1], id: window }, { id: 'gauges', wires: [['direct', window]] });
  await read({ lawn: 90, roof: 12 });
  await read({ lawn: 91, roof: 13 });
  await untilTotal(16);

  await home.compileStatistics();
  await eventually(async () => {
    const sums = Object.entries(await home.sums()).map(([id, sum]) => [id, Math.round(sum * 100) / 100]);
    expect(Object.fromEntries(sums.filter(([, sum]) => sum !== 0))).toEqual({
      'sensor.direct_weather_precipitation_total': 16,
      'sensor.averaged_weather_precipitation_total': 16,
      'sensor.upgraded_weather_precipitation_total': 2,
    });
  });
  const entities = Object.values(await home.entities('_weather_'));
  expect(entities.filter(({ attributes }) => attributes.state_class === 'total_increasing')).toEqual([]);
}
