import { expect, test } from 'vitest';
import { DAY, SECOND, toIso } from '../../../src/model/time';
import { checkSummaryOptions } from '../../../src/summary/options';
import { Rainfall } from '../../../src/summary/rain/rainfall';
import { sample, START } from '../../support/samples';

const GAP = 16 * SECOND;
const A_DAY = DAY / GAP;
const BLANK = sample(0, { precipitationRate: 2.25 });

/** Rain without end, of 0.01 mm a reading. Gives the time of the last. */
function feed(rainfall, from, to) {
  let time;
  for (let index = from; index <= to; index++) {
    time = START + index * GAP;
    rainfall.add('a', { ...BLANK, time: toIso(time), precipitationTotal: index / 100 }, time, time);
  }
  return time;
}

const sizeOf = (rainfall) => JSON.stringify(rainfall.save()).length;

test('a week of readings every 16 seconds is held in bounded room, and still adds up', () => {
  const rainfall = new Rainfall(checkSummaryOptions({}), 7 * DAY);
  feed(rainfall, 0, 9.5 * A_DAY);
  const full = sizeOf(rainfall);
  const now = feed(rainfall, 9.5 * A_DAY + 1, 12.5 * A_DAY);
  expect(sizeOf(rainfall)).toBeLessThan(Math.min(full * 1.05, 150_000));
  expect(rainfall.between(now - 7 * DAY, now).amount).toBeCloseTo(378, 2);
  expect([rainfall.today(now, 'UTC'), rainfall.total(now)]).toEqual([27, 675]);
});

test('ever new sources neither pile up nor take their rain from the total', () => {
  const rainfall = new Rainfall(checkSummaryOptions({}), 0);
  for (let minute = 1; minute <= 80; minute++) {
    const report = sample(minute, { precipitation: 1, precipitationMinutes: 1 });
    rainfall.add(`gauge ${minute}`, report, Date.parse(report.time), Date.parse(report.time));
  }
  expect(rainfall.save().sources).toHaveLength(50);
  expect(rainfall.total(START + 80 * 60 * SECOND)).toBe(80);
});
