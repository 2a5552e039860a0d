import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { mock } from 'node:test';
import { createUserDirectory, deploy, send, watch } from '../scripts/start/node-red';
import { DAY, HOUR, SECOND } from '../src/model/time';
import { type Figure, shown } from './figure';
import { homeFlow } from './home-flow';
import { MEGABYTE } from './measure';
import { DiskMeter, NetworkMeter, settle } from './meters';
import { startMosquitto } from './mosquitto';
import { startRuntime } from './node-red';
import { startServices } from './services';
import { airAt } from './weather';

const START = Date.UTC(2026, 4, 4);
const READING_INTERVAL = 16 * SECOND;
const STEP = 4 * SECOND;

function readingAt(time: number, rainTotal: number): object {
  const { temperature, humidity, pressure, wind, gust, bearing, rain, sun } = airAt(time);
  const winds = { windSpeed: wind, windGust: gust, windBearing: bearing };
  const rains = { precipitationRate: rain, precipitationTotal: Math.floor(rainTotal * 5) / 5 };
  return { temperature, humidity, pressure, solarRadiation: sun, ...winds, ...rains };
}

/** Stops both clocks and all timers, and gives the function that moves them on. */
function stopClock(): (milliseconds: number) => void {
  mock.timers.enable({ apis: ['Date', 'setTimeout', 'setInterval'], now: START });
  performance.now = () => Date.now() - START;
  return (milliseconds) => mock.timers.tick(milliseconds);
}

export async function home(): Promise<Figure[]> {
  const [brokerUrl, services, userDir] = [
    await startMosquitto(),
    await startServices(),
    createUserDirectory(),
  ];
  mkdirSync(join(userDir, 'weather-type'));
  const [network, disk] = [new NetworkMeter(), new DiskMeter(join(userDir, 'weather-type'))];
  await startRuntime({ userDir });
  const advance = stopClock();
  let failure: unknown;
  watch('errors', ({ error }) => (failure ??= error));
  await deploy(homeFlow({ brokerUrl, services }));

  const before = process.cpuUsage();
  let rainTotal = 0;
  for (let elapsed = 0; elapsed < DAY; elapsed += STEP) {
    if (elapsed % READING_INTERVAL === 0) {
      rainTotal += (airAt(Date.now()).rain * READING_INTERVAL) / HOUR;
      send('station', { topic: 'garden', payload: readingAt(Date.now(), rainTotal) });
    }
    await settle(network, disk);
    if (failure) throw new Error(`The home's flow failed: ${JSON.stringify(failure)}`);
    advance(STEP);
  }
  const { user, system } = process.cpuUsage(before);
  const seconds = (user + system) / 1_000_000;
  const written = [...disk.written].map(([id, bytes]) => [id, bytes / MEGABYTE] as const);
  return [
    {
      work: "a whole home's day, disk writes",
      measured: written.map(([id, megabytes]) => `${id} ${shown(megabytes)}`).join(', '),
      value: written.reduce((sum, [, megabytes]) => sum + megabytes, 0),
      unit: ' MB',
      atMost: 50,
    },
    {
      work: 'the same, sent to the broker',
      measured: 'a station every 16 s, three services, four rules, and Home Assistant',
      value: network.bytesSentTo(Number(new URL(brokerUrl).port)) / MEGABYTE,
      unit: ' MB',
    },
    {
      work: 'the same, CPU time',
      measured: `${shown((100 * seconds * SECOND) / DAY)}% of one core, with Node-RED and the simulation itself`,
      value: seconds,
      unit: ' s',
    },
  ];
}
