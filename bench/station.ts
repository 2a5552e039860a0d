import { library } from './built';
import { type Figure, shown } from './figure';
import { inTurns, timeOf } from './measure';

const START = Date.UTC(2026, 4, 4);
const STEP = 15_000;
const BATCH = 200;
const OLD_AFTER = 40 * 24 * 60 * 4;

/** Four sensors in turn, each once a minute. It rains for a fifth of the time. */
function messageAt(step: number): object {
  const swing = Math.sin(step / 900);
  const minute = step >> 2;
  const rain = 0.02 * (Math.floor(minute / 500) * 100 + Math.min(minute % 500, 100));
  return [
    {
      topic: 'zigbee2mqtt/garden',
      payload: {
        temperature: 12 + 5 * swing,
        humidity: 70 - 20 * swing,
        pressure: 980 + swing,
        linkquality: 90,
      },
    },
    { topic: 'garden/mast', payload: { wind_kmh: 12 + 6 * swing, gust_kmh: 20 + 9 * swing, wind_dir: 240 } },
    { topic: 'garden/sensor/illuminance/state', payload: 30_000 + 9000 * swing },
    { topic: 'garden/rain_total', payload: rain },
  ][step % 4]!;
}

/** Gives a function that times one message, as the mean of the next batch. */
function feederOf(read: (message: object, now: number) => { ok: boolean }, age = 0): () => Promise<number> {
  let step = 0;
  const feed = (count: number): void => {
    for (const end = step + count; step < end; step++) {
      if (!read(messageAt(step), START + step * STEP).ok) throw new Error('A reading was refused.');
    }
  };
  feed(age);
  return async () => (await timeOf(() => feed(BATCH))) / BATCH;
}

export async function station(): Promise<Figure[]> {
  const stationOfAge = (age: number): (() => Promise<number>) => {
    const made = library.createStation({ latitude: 50, longitude: 8, elevation: 300 });
    return feederOf((message, now) => made.take(message, now), age);
  };
  const time = await inTurns(60, {
    parse: feederOf((message, now) => library.parse(message, { now })),
    young: stationOfAge(0),
    old: stationOfAge(OLD_AFTER),
  });
  return [
    {
      work: "a station's reading, against parsing it",
      measured: `station: ${shown(time.old)} µs; parse: ${shown(time.parse)} µs`,
      value: time.old / time.parse,
      unit: '×',
      atMost: 3,
    },
    {
      work: "a station's reading after 40 days, against its first two",
      measured: `after 40 days: ${shown(time.old)} µs; at first: ${shown(time.young)} µs`,
      value: time.old / time.young,
      unit: '×',
      atMost: 1.5,
    },
  ];
}
