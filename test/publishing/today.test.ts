import { expect, test } from 'vitest';
import { HOUR } from '../../src/model/time';
import { nextWeather } from '../../src/publishing/freshness';
import { at, iso, sample } from '../support/samples';

const warmthAt = (hour, peak) => peak - Math.abs((hour % 24) - 14);

/** A reply that drops the hours that are over. The day is warmest at 14:00. */
function reply(hour, { peak = 20, day = null, source = 'a' } = {}) {
  const hourly = Array.from({ length: 40 }, (_, step) => ({
    time: iso(60 * (hour + step)),
    temperature: warmthAt(hour + step, peak),
  }));
  const daily = day ? [{ date: iso(0).slice(0, 10), condition: 'clear', ...day }] : [];
  return sample(60 * hour, { condition: 'clear', forecast: { hourly, daily } }, source);
}

function todayAfter(replies) {
  let held = null;
  for (const report of replies) held = nextWeather(held, report, Date.parse(report.time), 2 * HOUR);
  return held.report.forecast.daily[0];
}

const hourly = (from, to, options) =>
  Array.from({ length: to - from + 1 }, (_, step) => reply(from + step, options));

test("today's high and low stay as their hours pass, with no average node", () => {
  expect(reply(21).forecast.daily[0]).toMatchObject({ high: 13, low: 11 });
  expect(todayAfter(hourly(2, 21))).toMatchObject({ high: 20, low: 8 });
});

test('they begin anew at midnight', () => {
  expect(todayAfter([...hourly(12, 23), reply(24, { peak: 15 })])).toMatchObject({ high: 15, low: 1 });
});

test('a high that is still to come may be revised down', () => {
  expect(todayAfter([reply(8), reply(9, { peak: 17 })]).high).toBe(17);
});

test.each([
  ["the service's own figure for the day is taken as it is", { high: 19, low: 5 }, 19],
  ['a high that it leaves out in the evening stays', { high: null, low: 5 }, 21],
])('%s', (_, day, high) => {
  expect(todayAfter([reply(17, { day: { high: 21, low: 5 } }), reply(18, { day })]).high).toBe(high);
});

test("another source's high is not taken over", () => {
  expect(todayAfter([reply(14), reply(15, { peak: 10, source: 'b' })]).high).toBe(9);
});

test('the Report that came in is not changed', () => {
  const evening = reply(15);
  nextWeather({ report: reply(14), expiry: Infinity }, evening, at(900), 2 * HOUR);
  expect(evening.forecast.daily[0].high).toBe(19);
});
