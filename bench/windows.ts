import { SETTINGS } from '../nodes/average/config';
import { planOf } from '../nodes/average/plan';
import { readConfig } from '../nodes/shared/settings';
import type { Report } from '../src';
import { DAY, MINUTE, SECOND, toIso } from '../src/model/time';
import { createParser } from '../src/parse';
import { Averager } from '../src/summary/running/averager';
import { type Figure, shown } from './figure';
import { heapInUse, inTurns, MEGABYTE, timeOf } from './measure';
import { readingAt } from './weather';

const START = Date.UTC(2026, 4, 4);
const BATCH = 5000;

function averagerOf(windowMinutes: number): Averager {
  return new Averager(planOf(readConfig(SETTINGS, { windowMinutes }), 'bench'));
}

/** Gives the function that feeds a window, one message a second, with a Summary made for each. */
function feederOf(seconds: number, reports: readonly Report[]): (count: number) => void {
  const averager = averagerOf((seconds * SECOND) / MINUTE);
  let index = 0;
  return (count) => {
    for (const end = index + count; index < end; index++) {
      const now = START + index * SECOND;
      const report = reports[index % reports.length]!;
      report.time = toIso(now);
      report.precipitationTotal = index / 100;
      averager.receive('', report, now);
    }
  };
}

export async function windows(): Promise<Figure[]> {
  const parse = createParser({});
  const reports = Array.from({ length: 4000 }, (_, index) => parse(readingAt(index), START));
  const [small, large] = [feederOf(100, reports), feederOf(100_000, reports)];
  small(100);
  large(100_000);
  const time = await inTurns(24, {
    small: () => timeOf(() => small(BATCH)),
    large: () => timeOf(() => large(BATCH)),
  });

  const before = heapInUse();
  const week = feederOf((7 * DAY) / SECOND, reports);
  week((8 * DAY) / SECOND);
  const held = heapInUse() - before;
  // Keeps the window alive until it has been weighed.
  week(1);
  return [
    {
      work: 'a message into a window of 100,000 samples',
      measured: `${shown(time.large / BATCH)} µs; into one of 100: ${shown(time.small / BATCH)} µs`,
      value: time.large / time.small,
      unit: '× the time',
      atMost: 1.5,
    },
    {
      work: 'memory of a 7-day window',
      measured:
        'one message a second for 8 days, with 12 measurements and a condition that all keep changing',
      value: held / MEGABYTE,
      unit: ' MB',
      atMost: 10,
    },
  ];
}
