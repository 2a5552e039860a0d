import { describe, expect, test } from 'vitest';
import { parse } from '../../../src';
import { createParser } from '../../../src/parse';
import { at, averager, iso, play, sample, summaryOver } from '../../support/samples';

/** A Report every few minutes, from one minute up to another. */
function series(source, [from, to, gap = 10], fieldsAt) {
  return Array.from({ length: (to - from) / gap + 1 }, (_, step) => from + step * gap).map((minute) =>
    sample(minute, fieldsAt(minute), source),
  );
}

const gauge = (source, range, perHour, base = 100) =>
  series(source, range, (minute) => ({ precipitationTotal: base + (minute * perHour) / 60 }));
const service = (source, range, perHour) =>
  series(source, range, () => ({ condition: 'rain', precipitation: perHour })).map((report) => ({
    ...report,
    isEstimate: true,
  }));
const rated = (source, range, perHour) => series(source, range, () => ({ precipitationRate: perHour }));
const fell = (reports, options) => summaryOver(360, reports.flat(), options).precipitation;
const ALL = [0, 360];

describe('several sources', () => {
  test.each([
    ['two gauges give their mean', [gauge('a', ALL, 1), gauge('b', ALL, 2)], 9],
    ['three give their median', [gauge('a', ALL, 1), gauge('b', ALL, 2), gauge('c', ALL, 9)], 12],
    ['a blocked gauge does not halve the other', [gauge('a', ALL, 0), gauge('b', ALL, 2)], 12],
    [
      'two dry gauges outvote one under the sprinkler',
      [gauge('a', ALL, 0), gauge('b', ALL, 0), gauge('c', ALL, 9)],
      0,
    ],
    ['one gauge takes over from another', [gauge('a', [0, 180], 1), gauge('b', [180, 360], 1, 0)], 6],
    ['a gauge goes before a service', [gauge('a', ALL, 1), service('s', ALL, 5)], 6],
    ['a dry gauge too', [gauge('a', ALL, 0), service('s', ALL, 5)], 0],
    ['also while its next reading is on the way', [gauge('a', [0, 340, 20], 0), service('s', ALL, 6)], 0],
    [
      'a service fills in before a gauge began and after it died',
      [gauge('a', [60, 120], 1), service('s', ALL, 2)],
      11,
    ],
    ['a counter goes before the rate of another gauge', [gauge('a', ALL, 1), rated('b', ALL, 2)], 6],
    ['unless it is blocked', [gauge('a', ALL, 0), rated('b', ALL, 2)], 12],
    ['two services give their mean', [service('s', ALL, 0), service('t', ALL, 2)], 6],
  ])('%s', (_, reports, expected) => {
    expect(fell(reports)).toBe(expected);
  });

  test.each([
    ['has the rain since the old id fell silent', 'rtl_433/Gauge-204', 0.6, 6.6],
    ['but not a count that it brings along', 'rtl_433/Gauge-204', 40, 6],
    ['nor does another model', 'rtl_433/Bucket-204', 0.6, 6],
  ])('the first reading under a new id %s', (_, name, first, expected) => {
    const renamed = series(name, [70, 360], () => ({ precipitationTotal: first }));
    expect(fell([gauge('rtl_433/Gauge-17', [0, 60], 6), renamed])).toBe(expected);
  });

  test('with priority, each stretch is from the first listed source that covered it', () => {
    const reports = [gauge('a', ALL, 1), gauge('b', [0, 120], 2), service('s', ALL, 5)];
    expect(fell(reports, { combine: 'priority', sources: ['b', 'a'] })).toBe(8);
    expect(fell(reports, { combine: 'priority', sources: ['s'] })).toBe(30);
    expect(fell(reports, { combine: 'priority' })).toBe(6);
  });

  test('a Summary says whose rain it has', () => {
    expect(summaryOver(360, [...gauge('a', ALL, 1), ...service('s', ALL, 5)])).toMatchObject({
      isEstimate: false,
      fieldSources: { precipitation: ['a'] },
    });
    expect(summaryOver(360, service('s', ALL, 5)).isEstimate).toBe(true);
  });

  test('the total does not jump when another gauge takes over', () => {
    const reports = [...gauge('a', [0, 60], 6), ...gauge('b', [60, 300], 6, 900)];
    const totals = play(averager(), reports, 0, 300).map(({ precipitationTotal }) => precipitationTotal);
    expect(Math.max(...totals.map((total, index) => Math.abs(total - (totals[index - 1] ?? 100))))).toBe(1);
    expect(totals.at(-1)).toBe(130);
  });

  test.each([0.6, 6])('%d mm that a gauge brings back from a silence fell when the other caught it', (mm) => {
    const shower = (minute) => ({ precipitationTotal: minute < -20 ? 50 : 50 + mm });
    const reports = [
      ...series('a', [-90, 60], shower),
      ...[-90, -80, 45, 55].map((minute) => sample(minute, shower(minute), 'b')),
    ];
    expect(play(averager({ length: 1440 }), reports, -90, 60).at(-1)).toMatchObject({
      precipitation: mm,
      precipitationToday: 0,
      precipitationTotal: 50 + mm,
      flags: { raining: false },
    });
  });

  test('a cloudburst that another gauge has too does not wait', () => {
    const burst = (minute) => ({ precipitationTotal: minute < 360 ? 50 : 80 });
    expect(fell([series('b', ALL, burst), rated('a', [350, 360], 150)])).toBe(30);
  });

  test('a half-blocked bucket does not hide the piezo gauge in its message', () => {
    const upload = (step) => ({
      dateutc: 'now',
      dailyrainin: step * 0.01,
      yearlyrainin: 20 + step * 0.01,
      drain_piezo: step * 0.05,
      yrain_piezo: 3 + step * 0.05,
    });
    const reports = Array.from({ length: 11 }, (_, step) => parse(upload(step), { now: at(step * 5) }).val);
    expect(summaryOver(60, reports)).toMatchObject({ precipitation: 12.7, precipitationToday: 12.7 });
  });

  test('two gauges on two topics of one source are not read as one counter', () => {
    const running = averager({ length: 1440 });
    const sent = [0, 10, 20, 30].flatMap((minute) => [
      ...running.receive(
        '',
        sample(minute, { precipitationTotal: 50 + minute / 10 }),
        at(minute),
        null,
        'roof',
      ),
      ...running.receive(
        '',
        sample(minute + 1, { precipitationTotal: 52 + minute / 10 }),
        at(minute + 1),
        null,
        'lawn',
      ),
    ]);
    expect(sent.at(-1).precipitation).toBeCloseTo(3, 0);
  });
});

describe("today's rain, when a daily total is first seen", () => {
  const daily = (source, from, amount) => series(source, [from, 360], () => ({ precipitationToday: amount }));

  test.each([
    ['has what fell before', [daily('a', 200, 4)], 4],
    ['is not added to what another gauge counted of it', [gauge('a', [60, 180], 5), daily('b', 200, 10)], 10],
    ['adds what the other gauge missed', [gauge('a', [60, 180], 5), daily('b', 200, 12)], 12],
    ['is not halved by a gauge that was put up after the rain', [daily('a', 60, 4), daily('b', 200, 0)], 4],
    ['is blended with another', [daily('a', 60, 4), daily('b', 200, 6)], 5],
    ["replaces a service's estimate", [service('s', [60, 180], 5), daily('b', 200, 3)], 3],
  ])('%s', (_, reports, expected) => {
    expect(summaryOver(360, reports.flat()).precipitationToday).toBe(expected);
  });
});

describe('amounts and rates', () => {
  test.each([
    [
      'a counter goes before the rate beside it',
      (minute) => ({ precipitationTotal: minute / 60, precipitationRate: 9 }),
      6,
    ],
    ['unless it is stuck', () => ({ precipitationTotal: 812, precipitationRate: 2 }), 12],
    [
      'or gets stuck',
      (minute) => ({ precipitationTotal: Math.min(minute, 60) / 20, precipitationRate: 2 }),
      13,
    ],
    [
      'a rate that lingers after a cloudburst does not make it stuck',
      (minute) => ({
        precipitationTotal: minute < 60 ? 0 : 10,
        precipitationRate: minute === 60 || minute === 70 ? 60 : 0,
      }),
      10,
    ],
    [
      'an amount of unknown period is not added up',
      () => ({ precipitation: 5, precipitationMinutes: 0 }),
      null,
    ],
  ])('%s', (_, fieldsAt, expected) => {
    expect(fell(series('a', ALL, fieldsAt))).toBe(expected);
  });

  test.each([
    ['with no time all count', {}, 0.9],
    ['with one time are repeats', { time: iso(10) }, 0.3],
  ])('amounts that arrive together %s', (_, fields, expected) => {
    const [read, running] = [createParser({}), averager()];
    const sent = [0.3, 0.3, 0.3].flatMap((precipitation) =>
      running.receive('', read({ precipitation, ...fields }, at(10)), at(10)),
    );
    expect(sent.at(-1).precipitation).toBe(expected);
  });

  test('an amount from a clock that runs ahead counts once when it is repeated', () => {
    const [report, running] = [sample(15, { precipitation: 1 }), averager()];
    expect([10, 11].map((minute) => running.receive('', report, at(minute))[0].precipitation)).toEqual([
      1, 1,
    ]);
  });

  test('a rate that falls silent in a downpour reports no flood', () => {
    expect(fell(series('a', [0, 10, 1], () => ({ precipitationRate: 60 })))).toBe(11);
  });

  test('records whose times are a second off all count', () => {
    const reports = series('a', [1, 60, 1], () => ({ precipitation: 0.1, precipitationMinutes: 1 }));
    expect(
      fell(reports.map((report, index) => ({ ...report, time: iso(index + 2 + (index % 3) / 60) }))),
    ).toBe(6);
  });

  test("an archive record adds nothing to its live packets' amounts, and a late one fills its gap", () => {
    const running = averager({ length: 60 });
    const take = (minute, fields, arrival = minute) =>
      running.receive('', sample(minute, fields), at(arrival))[0].precipitation;
    for (const minute of [0, 1, 2, 3, 4, 5.1]) take(minute, { precipitation: minute === 2 ? 1 : 0 });
    expect(take(5, { precipitation: 1, precipitationMinutes: 5 }, 5.2)).toBe(1);
    expect(take(15, { precipitation: 2, precipitationMinutes: 5 })).toBe(3);
    expect(take(10, { precipitation: 4, precipitationMinutes: 5 }, 16)).toBe(7);
  });

  test('a burst in a rolling hour counts once, at whatever pace that is read', () => {
    const rolling = (minute) => ({
      precipitation: minute >= 69 && minute < 129 ? 6 : 0,
      precipitationMinutes: 60,
    });
    expect([1, 5, 7, 25].map((gap) => fell(series('a', [0, 350, gap], rolling)))).toEqual([6, 6, 6, 6]);
  });

  test('a gauge that sends only its tips has each in the window', () => {
    expect(
      summaryOver(
        30,
        [-3000, 10].map((minute) => sample(minute, { precipitation: 0.3 })),
      ).precipitation,
    ).toBe(0.3);
  });
});

describe('what falls', () => {
  const drizzle = (extra) =>
    series('a', [0, 200, 1], (minute) => ({
      precipitationTotal: 7 + 0.2 * Math.floor(Math.min(minute, 120) / 20),
      ...extra(minute),
    }));
  const startsIn = (sent) =>
    sent.filter(({ flags }, index) => flags.raining && !sent[index - 1].flags.raining).length;

  test('drizzle begins once, and only the flag bridges its tips', () => {
    const sent = play(
      averager({ length: 5 }),
      drizzle(() => ({})),
      0,
      200,
    );
    expect(startsIn(sent)).toBe(1);
    expect(sent.findLast(({ time }) => time === iso(58))).toMatchObject({
      code: 'unknown',
      precipitation: 0,
      flags: { raining: true },
    });
    expect(sent.at(-1).flags.raining).toBe(false);
  });

  test('a rate that drops to 0 between tips is bridged from the second one on', () => {
    const rate = (minute) => ({
      precipitationRate: minute >= 20 && minute < 130 && minute % 20 < 10 ? 1 : 0,
    });
    expect(startsIn(play(averager(), drizzle(rate), 0, 200))).toBe(2);
  });

  test.each([
    ['a rate', () => ({ precipitationRate: 1 })],
    ['a counter', (minute) => ({ precipitationTotal: minute / 50 })],
  ])("%s is snow by another source's thermometer", (_, fieldsAt) => {
    const reports = [
      ...series('air', [0, 30], () => ({ temperature: -5 })),
      ...series('gauge', [0, 30, 5], fieldsAt),
    ];
    expect(summaryOver(30, reports)).toMatchObject({
      code: 'light_snow',
      flags: { precipitating: true, raining: false, snowing: true },
    });
  });
});
