import { describe, expect, test } from 'vitest';
import { parse, summarize } from '../../src';
import { forecast, iso, sample, summaryOver } from '../support/samples';

describe('several sources', () => {
  const three = [
    sample(0, { condition: 'clear', temperature: 10, windGust: 4 }, 'a'),
    sample(0, { condition: 'clear', temperature: 11, windGust: 9 }, 'b'),
    sample(30, { condition: 'rain', temperature: 40, windGust: 5, humidity: 90 }, 'c@node'),
  ];

  test('blend gives each one vote, numbers their median, and gusts their peak', () => {
    expect(summaryOver(60, three)).toMatchObject({
      code: 'broken_clouds',
      temperature: 11,
      windGust: 9,
      agreement: 0.667,
      flags: { raining: true },
      sources: [
        { source: 'a', code: 'clear', ageMinutes: 60, fresh: true },
        { source: 'b', code: 'clear' },
        { source: 'c@node', code: 'heavy_rain', ageMinutes: 30 },
      ],
    });
  });

  test('priority takes each field from the first that has it', () => {
    const first = (...sources) => summaryOver(60, three, { combine: 'priority', sources });
    expect(first('b')).toMatchObject({ code: 'clear', temperature: 11, humidity: 90 });
    expect(first('c', 'a')).toMatchObject({ code: 'heavy_rain', temperature: 40, agreement: 0.333 });
  });

  test('each may have its own maximum age', () => {
    const summary = summaryOver(60, three, {
      maxAgeMinutes: 20,
      sources: [{ name: 'a', maxAgeMinutes: 90 }],
    });
    expect(summary).toMatchObject({
      code: 'clear',
      temperature: 10,
      flags: { raining: false },
      expires: iso(90),
    });
    expect(summary.sources.map(({ fresh }) => fresh)).toEqual([true, false, false]);
  });
});

describe('age', () => {
  const reports = [sample(0, { condition: 'rain', temperature: 5 })];

  test('a silent source drops out, although the window still has its samples', () => {
    expect(summaryOver(120, reports).code).toBe('heavy_rain');
    expect(summaryOver(240, reports)).toMatchObject({
      code: 'unknown',
      temperature: null,
      coverage: 0.5,
      flags: { raining: null },
      warnings: [expect.stringContaining('4 h old')],
    });
  });

  test('a record of the past may keep it, but not its flags', () => {
    expect(summaryOver(240, reports, { keepSilentSources: true })).toMatchObject({
      code: 'heavy_rain',
      temperature: 5,
      flags: { raining: null },
    });
  });

  test('fields age one by one, and "unavailable" freshens nothing', () => {
    const later = [sample(100, { humidity: 50 }), sample(110, 'unavailable')];
    expect(summaryOver(130, [...reports, ...later])).toMatchObject({
      code: 'unknown',
      temperature: null,
      humidity: 50,
    });
  });

  test('what comes after the window does not count', () => {
    expect(summaryOver(30, [...reports, sample(31, 'clear')]).flags.raining).toBe(true);
  });
});

describe('wind', () => {
  const bearing = (...winds) =>
    summaryOver(
      60,
      winds.map(([windSpeed, windBearing], index) => sample(index * 30, { windSpeed, windBearing })),
    ).windBearing;

  test('the bearing is weighted by speed', () => {
    expect(bearing([3, 0], [3, 90])).toBe(45);
    expect(bearing([9, 90], [1, 270])).toBe(90);
    expect(bearing([2, 350], [2, 10])).toBe(0);
  });

  test('a calm has none', () => {
    expect(bearing([0, 120], [0, 120])).toBeNull();
  });

  test('a gust counts the moment it comes', () => {
    expect(summaryOver(60, [sample(0, { windGust: 3 }), sample(60, { windGust: 21 })]).windGust).toBe(21);
  });
});

describe('rain counters', () => {
  const counted = (totals, options = {}) =>
    summaryOver(
      totals.length,
      totals.map((precipitationTotal, minute) => sample(minute, { precipitationTotal })),
      options,
    );

  test.each([
    ['one reading', [5], null],
    ['steady gain', [5, 5.2, 5.6], 0.6],
    ['a dip of one reading', [50, 0, 50.2], 0.2],
    ['a dip of two', [50, 0, 0, 50, 50.2], 0.2],
    ['a dip of two, with little in the counter', [12, 12, 0, 0, 12], 0],
    ['a small spike', [100, 100, 112, 100, 100], 0],
    ['a spike', [50, 6553, 50.2], 0.2],
    ['a spike that is not confirmed yet', [50, 50.2, 6553], 0.2],
    ['a reset', [50, 50.2, 0.2, 0.4], 0.6],
    ['a step back', [5, 4.9, 4.95, 5], 0.1],
    ['another sensor', [50, 900, 900.2], 0.2],
    ['a dip long ago', [50, 0, ...Array.from({ length: 40 }, (_, step) => 50 + step / 10)], 3.9],
  ])('%s', (_, totals, gained) => {
    expect(counted(totals).precipitation).toBe(gained);
  });

  test('rain from a long silence is spread over it, and is not taken for rain now', () => {
    const reports = [sample(-600, { precipitationTotal: 1 }), sample(10, { precipitationTotal: 19 })];
    expect(summaryOver(30, reports)).toMatchObject({ precipitation: 0.3, flags: { raining: false } });
  });

  test('today counts from local midnight', () => {
    const reports = [-180, -150, -90, 10].map((minute, index) =>
      sample(minute, { precipitationTotal: index }),
    );
    expect(summaryOver(30, reports).precipitationToday).toBe(1);
    expect(summaryOver(30, reports, { timeZone: 'Europe/Berlin' }).precipitationToday).toBe(2);
  });

  test("a source's own sum for today stands, but not past midnight", () => {
    expect(summaryOver(30, [sample(5, { precipitationToday: 3 })]).precipitationToday).toBe(3);
    expect(summaryOver(30, [sample(-5, { precipitationToday: 3 })]).precipitationToday).toBeNull();
  });
});

describe('the forecast', () => {
  const steps = (condition) => Array.from({ length: 20 }, (_, hour) => [hour * 60, condition]);
  const reports = [forecast(0, steps('light rain'), 'a'), forecast(10, steps('clear'), 'b')];

  test('comes from the first listed source, else the one that it came from before, from now on', () => {
    expect(summaryOver(70, reports).forecast.hourly[0]).toMatchObject({ code: 'light_rain', time: iso(60) });
    expect(summaryOver(70, reports, { sources: ['b'] }).forecast.hourly[0].code).toBe('clear');
  });

  test('is kept for 12 hours', () => {
    expect(summaryOver(730, reports).forecast.hourly).toHaveLength(8);
    expect(summaryOver(731, reports).forecast.hourly).toEqual([]);
  });
});

test("isDay is that of the window's end", () => {
  const dusk = parse('clear', { now: iso(17 * 60), latitude: 52, longitude: 13 }).val;
  expect(dusk.isDay).toBe(true);
  expect(summaryOver(19 * 60, [dusk]).isDay).toBe(false);
});

test('a Summary is plain JSON, and parse returns it unchanged', () => {
  const summary = summaryOver(60, [
    sample(0, { condition: 'rain', temperature: -0.001 }),
    sample(40, 'clear'),
  ]);
  expect(parse(JSON.stringify(summary)).val).toStrictEqual(summary);
});

test.each([
  [null, {}, 'must be a list'],
  [['rain'], {}, 'Item 0 is not a Report'],
  [[], {}, 'to option'],
  [[], { from: iso(1), to: iso(0) }, 'ends before it begins'],
  [[], { to: iso(0), method: 'best' }, 'method option'],
  [[], { to: iso(0), wetShare: 40 }, 'from 0 to 1'],
  [[], { to: iso(0), maxAgeMinutes: 0 }, 'above 0'],
  [[], { to: iso(0), sources: [null] }, 'list of names'],
])('refuses %j with %j', (reports, options, reason) => {
  expect(summarize(reports, options).err.message).toContain(reason);
});
