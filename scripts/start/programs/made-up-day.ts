import { createStation } from '../../../src';
import { DAY, HOUR, MINUTE, SECOND } from '../../../src/model/time';
import { at, parseNode } from '../flow';
import { madeUpSensors, madeUpWeather, SOURCES, STATION } from './made-up-weather';
import { pace } from './pace';
import type { Program } from './program';

const STEP = 15 * MINUTE;
const PLAY_TIME = 15 * SECOND;

export function madeUpDay(zone: string): Program {
  return {
    title: 'A made-up day',
    introduction:
      `Playing a made-up day, not real weather, from three sources through a 30-minute window: ` +
      `the past day in ${PLAY_TIME / SECOND} seconds, then on in real time.`,
    inputs: [
      ...SOURCES.map((source, row) => parseNode(source, 0, row)),
      {
        id: STATION,
        type: 'weather-station',
        name: STATION,
        source: STATION,
        ...at(0, SOURCES.length, 'average'),
      },
    ],
    clock: 'message',
    windowMinutes: 30,
    hasForecast: true,
    async play(send) {
      const report = (time: number): void => {
        for (const [source, payload] of Object.entries(madeUpWeather(time, zone))) send(source, { payload });
      };
      // The station node goes by the wall clock, so the library stands in for it in the past.
      const station = createStation({ source: STATION, timeZone: zone });
      const past = (time: number): void => {
        for (const [topic, payload] of Object.entries(madeUpSensors(time, zone)))
          station.take({ topic, payload }, time);
        report(time);
        send('average', { weather: station.report(time).val });
      };
      const present = (): void => {
        report(Date.now());
        for (const [topic, payload] of Object.entries(madeUpSensors(Date.now(), zone)))
          send(STATION, { topic, payload });
      };
      // An hour more, since the dashboard's strip shows the last 24 whole hours.
      const span = DAY + HOUR;
      const start = Math.ceil((Date.now() - span) / STEP) * STEP;
      const times = Array.from({ length: span / STEP }, (_, step) => start + step * STEP);
      await pace(times, PLAY_TIME, past);
      present();
      setInterval(present, MINUTE);
    },
  };
}
