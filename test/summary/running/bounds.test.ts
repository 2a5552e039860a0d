import { expect, test } from 'vitest';
import { SECOND, toIso } from '../../../src/model/time';
import { at, averager, sample, START, summaryOver } from '../../support/samples';

const PATTERN = ['light rain', 'clear', 'clear', 'light rain', 'fog'].map((condition) =>
  sample(0, condition),
);

/** Ten a second, flapping in every field. */
function fastReport(index) {
  return {
    ...PATTERN[index % PATTERN.length],
    time: toIso(START + (index * SECOND) / 10),
    temperature: (index * 7) % 23,
    windGust: index % 4001 === 0 ? 30 : index % 9,
    precipitationTotal: Math.floor(index / 50) / 100,
  };
}

function feed(running, from, to) {
  let summary;
  for (let index = from; index < to; index++) {
    const report = fastReport(index);
    [summary] = running.receive('', report, Date.parse(report.time));
  }
  return summary;
}

const sizeOf = (running) => JSON.stringify(running.save()).length;

test("a fast sender's result is within a slice's weight of the exact one", () => {
  const summary = feed(averager({ length: 60 }), 0, 45_001);
  const reports = Array.from({ length: 45_001 }, (_, index) => fastReport(index));
  const exact = summaryOver(75, reports, { from: at(15) });
  expect(summary).toMatchObject({ windGust: exact.windGust, worst: exact.worst });
  expect(Math.abs(summary.temperature - exact.temperature)).toBeLessThanOrEqual(23 / 1000 + 0.01);
  expect(Math.abs(summary.precipitation - exact.precipitation)).toBeLessThanOrEqual(0.02);
  for (const [code, share] of Object.entries(exact.shares)) {
    expect(Math.abs(summary.shares[code] - share)).toBeLessThanOrEqual(0.0011);
  }
});

test('what is held is set by the slices, not by the number of messages', () => {
  const running = averager({ length: 60 });
  feed(running, 0, 40_000);
  const full = sizeOf(running);
  feed(running, 40_000, 60_000);
  expect(sizeOf(running)).toBeLessThan(full * 1.05);
  const [[, { ledger }]] = running.save();
  expect(ledger.sources[0].numbers.temperature.steps.length / 3).toBeLessThan(4100);
});

test('a flood within one slice is bounded too', () => {
  const running = averager({ length: 7 * 1440 });
  feed(running, 0, 6000);
  const [[, { ledger }]] = running.save();
  expect(ledger.sources[0].numbers.temperature.steps.length / 3).toBeLessThan(1030);
});

test('repeats of merged samples change nothing', () => {
  const running = averager({ length: 60 });
  const { temperature, shares } = feed(running, 0, 6001);
  for (let index = 0; index < 6000; index += 7) running.receive('', fastReport(index), at(10));
  expect(running.flush(null, at(10))[0].result).toMatchObject({ temperature, shares });
});

test('saving and restoring among merged slices changes nothing', () => {
  const unbroken = averager({ length: 60 });
  feed(unbroken, 0, 3010);
  const restored = averager({ length: 60 });
  restored.restore(JSON.parse(JSON.stringify(unbroken.save())));
  expect(feed(restored, 3010, 5000)).toEqual(feed(unbroken, 3010, 5000));
});
