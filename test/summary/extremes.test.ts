import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toIso } from '../../src/model/time';
import { at, averager, iso, sample, summaryOver } from '../support/samples';

describe('low and high', () => {
  test('are those of the samples that held in the window', () => {
    const temperatures = fc.array(fc.integer({ min: -30, max: 40 }), { minLength: 1, maxLength: 40 });
    const property = fc.property(temperatures, (values) => {
      const running = averager({ length: 60 });
      values.forEach((temperature, index) => {
        const [summary] = running.receive('', sample(10 * index, { temperature }), at(10 * index));
        const held = values.slice(Math.max(index - 6, 0), index + 1);
        expect(summary).toMatchObject({ low: Math.min(...held), high: Math.max(...held) });
      });
    });
    fc.assert(property, { seed: 7, numRuns: 50 });
  });

  test("survive the merging of a fast sender's samples", () => {
    const running = averager({ length: 1440 });
    const report = sample(0, { temperature: 10 });
    for (let second = 0; second < 600; second++) {
      const time = at(second / 60);
      running.receive(
        '',
        { ...report, time: toIso(time), temperature: { 100: -2, 101: 22 }[second] ?? 10 },
        time,
      );
    }
    expect(running.flush(null, at(10))[0].result).toMatchObject({ low: -2, high: 22, temperature: 10 });
  });

  test('do not come from a source that missed most of the window', () => {
    const night = [sample(0, { temperature: 2 }), sample(100, { temperature: 14 })];
    expect(summaryOver(120, [...night, sample(100, { temperature: 14 }, 'b')]).low).toBe(2);
  });
});

describe("today's high", () => {
  const withDay = (minute, temperature, day) =>
    sample(minute, { temperature, forecast: { daily: [{ date: iso(minute).slice(0, 10), ...day }] } });
  const today = (minute, reports) => summaryOver(minute, reports).forecast.daily[0];

  test('is at least what was observed, until midnight', () => {
    const reports = [withDay(840, 20, { high: 20, low: 9 }), withDay(1200, 13, { high: 13, low: 9 })];
    expect(today(1200, reports)).toMatchObject({ high: 20, low: 9 });
    expect(today(1500, [...reports, withDay(1500, 8, { high: 11, low: 5 })]).high).toBe(11);
  });

  test('may be revised down before it has happened', () => {
    expect(today(480, [withDay(360, 9, { high: 25 }), withDay(480, 11, { high: 20 })]).high).toBe(20);
  });

  test('stays when the service leaves it out in the evening', () => {
    expect(
      today(1200, [withDay(600, 15, { high: 21, low: 9 }), withDay(1200, 13, { high: null, low: 9 })]).high,
    ).toBe(21);
  });

  test.each([
    ['only forecasts', {}],
    ['observes no temperature', { condition: 'clear' }],
  ])('counts the hours that are over of a source that %s', (_name, observed) => {
    const hours = (from) =>
      Array.from({ length: 30 }, (_, hour) => ({
        time: iso(from + 60 * hour),
        temperature: from + 60 * hour === 840 ? 20 : 10,
      }));
    const reports = [600, 1080].map((minute) =>
      sample(minute, { ...observed, forecast: { hourly: hours(minute) } }),
    );
    expect(today(1080, reports).high).toBe(20);
  });
});
