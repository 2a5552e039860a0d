import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CODES } from '../../src';
import { at, averager, iso, play, sample, summaryOver } from '../support/samples';

const PHRASES = [
  ...CODES,
  'drizzle',
  'haze',
  'windy',
  'lightning',
  'chance of snow',
  'rain and fog',
  'unavailable',
];
const maybe = (arbitrary) => fc.option(arbitrary, { nil: null, freq: 3 });

const fields = fc.record({
  condition: maybe(fc.constantFrom(...PHRASES)),
  temperature: maybe(fc.integer({ min: -30, max: 40 })),
  windSpeed: maybe(fc.integer({ min: 0, max: 20 })),
  windGust: maybe(fc.integer({ min: 0, max: 40 })),
  windBearing: maybe(fc.integer({ min: 0, max: 359 })),
});
const rows = fc.uniqueArray(
  fc.tuple(fc.integer({ min: -150, max: 90 }), fields, fc.constantFrom('a', 'b', 'c')),
  {
    selector: ([minute, , source]) => `${minute}${source}`,
    minLength: 1,
    maxLength: 40,
    size: 'max',
  },
);
const reportLists = rows.map((list) => list.map((row) => sample(...row)));
/** Each list with a copy in another order, in which some come twice. */
const reorderings = reportLists.chain((reports) =>
  fc.tuple(
    fc.constant(reports),
    fc.shuffledSubarray([...reports, ...reports], { minLength: 2 * reports.length }),
  ),
);
const rules = fc.record({
  method: fc.constantFrom('prevailing', 'mean', 'worst'),
  combine: fc.constantFrom('blend', 'priority'),
  maxAgeMinutes: fc.constantFrom(7, 45, 120),
});

const SEEDED = { seed: 20_260_504, numRuns: 200 };
const kindOf = (code) => /thunder|hail|snow|sleet|rain|fog|mist/.exec(code)?.[0];

test('nothing is invented', () => {
  const shares = fc.constantFrom(0, 0.1, 0.4, 1);
  fc.assert(
    fc.property(reportLists, shares, (reports, wetShare) => {
      const kind = kindOf(summaryOver(90, reports, { wetShare }).code);
      // A thunderstorm has rain in it, and rain may have fog.
      const had = reports.flatMap(({ code, flags }) => [kindOf(code), flags.raining && 'rain']);
      expect([undefined, ...had]).toContain(kind);
    }),
    { ...SEEDED, numRuns: 500 },
  );
});

test('order and repeats do not matter', () => {
  fc.assert(
    fc.property(reorderings, rules, ([reports, reordered], options) => {
      expect(summaryOver(90, reordered, options)).toEqual(summaryOver(90, reports, options));
    }),
    SEEDED,
  );
});

test('order does not matter even where two reports disagree about one moment', () => {
  const reports = [sample(0, 'clear'), sample(0, 'fog')];
  expect(summaryOver(10, reports)).toEqual(summaryOver(10, reports.toReversed()));
});

test('a mean is that of counting minute by minute', () => {
  fc.assert(
    fc.property(rows, (list) => {
      const known = list.filter(([, { temperature }, source]) => source === 'a' && temperature !== null);
      const heldAt = (minute) =>
        known.filter(([start]) => start <= minute && minute < start + 45).sort((a, b) => b[0] - a[0])[0]?.[1]
          .temperature;
      const held = Array.from({ length: 91 }, (_, minute) => heldAt(minute)).filter(
        (value) => value !== undefined,
      );
      fc.pre(held.length > 0);
      const summary = summaryOver(
        91,
        known.map((row) => sample(...row)),
        { maxAgeMinutes: 45, keepSilentSources: true },
      );
      expect(
        Math.abs(summary.temperature - held.reduce((sum, value) => sum + value) / held.length),
      ).toBeLessThan(0.0051);
      expect(summary.coverage).toBeCloseTo(held.length / 91, 2);
    }),
    SEEDED,
  );
});

test('the running window agrees with summarize at every step', () => {
  fc.assert(
    fc.property(reportLists, rules, (reports, options) => {
      const running = averager({ length: 60, ...options });
      const ordered = reports.toSorted((a, b) => a.time.localeCompare(b.time));
      ordered.forEach((report, index) => {
        const to = Date.parse(report.time);
        const [summary] = running.receive('', report, to);
        const expected = summaryOver(0, ordered.slice(0, index + 1), {
          ...options,
          from: to - 3_600_000,
          to,
        });
        expect({ ...summary, sources: null }).toEqual({ ...expected, sources: null });
      });
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

test('it agrees with summarize when samples come late and twice', () => {
  fc.assert(
    fc.property(reorderings, rules, ([reports, reordered], options) => {
      const running = averager({ length: 90, ...options });
      const [summary] = reordered.map((report) => running.receive('', report, at(90))).at(-1);
      expect(summary).toEqual(summaryOver(90, reports, options));
    }),
    SEEDED,
  );
});

test('saving and restoring at any point changes nothing', () => {
  const plans = fc.record({
    windowType: fc.constantFrom('sliding', 'fixed'),
    sendOn: fc.constantFrom('input', 'change', 'interval'),
    hold: fc.constantFrom(0, 10),
    maxAgeMinutes: fc.constantFrom(20, 120),
  });
  fc.assert(
    fc.property(reportLists, plans, fc.integer({ min: -150, max: 150 }), (observations, plan, cut) => {
      const counts = Array.from({ length: 40 }, (_, step) =>
        sample(step * 5 - 120, { precipitationTotal: step >> 2 }, 'g'),
      );
      const reports = [...observations, ...counts];
      const before = averager(plan);
      const sent = play(before, reports, -150, cut);
      const after = averager(plan);
      after.restore(JSON.parse(JSON.stringify(before.save())));
      sent.push(...play(after, reports, cut + 1, 220));
      expect(sent).toEqual(play(averager(plan), reports, -150, 220));
      expect(sent.at(-1).to > iso(0)).toBe(true);
    }),
    { ...SEEDED, numRuns: 30 },
  );
});
