import { DAY, HOUR, MINUTE, SECOND } from '../../../src/model/time';
import { parseNode } from '../flow';
import { madeUpWeather, SOURCES } from './made-up-weather';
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
    inputs: SOURCES.map((source, row) => parseNode(source, 0, row)),
    clock: 'message',
    windowMinutes: 30,
    hasForecast: true,
    async play(send) {
      const report = (time: number): void => {
        for (const [source, payload] of Object.entries(madeUpWeather(time, zone))) send(source, { payload });
      };
      // An hour more, since the dashboard's strip shows the last 24 whole hours.
      const span = DAY + HOUR;
      const start = Math.ceil((Date.now() - span) / STEP) * STEP;
      const times = Array.from({ length: span / STEP }, (_, step) => start + step * STEP);
      await pace(times, PLAY_TIME, report);
      report(Date.now());
      setInterval(() => report(Date.now()), MINUTE);
    },
  };
}
