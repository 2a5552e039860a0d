import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from '../../../src';
import { CQC_FIELDS, CQC_ICONS, cqcTexts, cqcWarnings, toCqc } from '../../../src/targets/cqc';
import { anyReport, dayOf, forecastOf, hoursOn, NOON, reportOf, SEEDED, summaryOf } from '../reports';

const CLEAR = { sky: 'clear' };
const timeOf = (ticks) => new Date(Number(BigInt(`0x${ticks}`) / 10_000n)).toISOString();
const withDays = (...dates) =>
  reportOf(CLEAR, forecastOf({ daily: dates.map((day) => dayOf(`2026-03-${day}`, CLEAR, { high: day })) }));

test('the table has the types, ranges and semantic types of the class', () => {
  const rows = CQC_FIELDS.map(({ name, type, range, semanticType }) =>
    [name, type, range?.join('..'), semanticType].filter(Boolean).join(' '),
  );
  const days = [1, 2, 3, 4, 5, 6, 7, 8].flatMap((day) =>
    [
      'CondText String',
      'High Int -150..150',
      'Icon Card 0..48',
      'Low Int -150..150',
      'PrecipProb Card 0..100',
      'Stamp Time',
    ].map((row) => `Day${day}${row}`),
  );
  expect(rows).toEqual([
    'CurAsOf Time',
    'CurBaro Float',
    'CurCondText String CurWeather',
    'CurHumidity Card 0..100 CurExtHumidity',
    'CurIcon Card 0..48',
    'CurPrecip Float',
    'CurTemp Int -150..150 CurExtTemp',
    'FCCurrent String',
    'FCDayCount Card',
    'LocName String',
    ...days,
  ]);
});

describe('icons', () => {
  const NAMES = {
    11: ['Sleet', 'Chance of Sleet'],
    12: ['Rain'],
    14: ['Snow'],
    15: ['Flurries', 'Chance of Flurries'],
    16: ['Chance of Snow'],
    20: ['Fog'],
    21: ['Hazy'],
    26: ['Cloudy'],
    28: ['Mostly Cloudy'],
    30: ['Partly Cloudy'],
    32: ['Clear', 'Sunny'],
    34: ['Mostly Sunny', 'Partly Sunny'],
    35: ['T-Storms', 'Chance of T-storms'],
    40: ['Chance of Rain'],
    48: ['Unknown'],
  };
  const rows = Object.entries(NAMES).flatMap(([icon, names]) => names.map((name) => [name, Number(icon)]));

  test('the table has the 20 names', () => {
    expect(CQC_ICONS).toEqual(Object.fromEntries(rows));
  });

  test.each(rows)('"%s" is read and lands on %i', (name, icon) => {
    expect(toCqc(parse(name).val)['WEATH#CurIcon']).toBe(icon);
  });

  test.each([
    [{ precipitation: 'rain', freezing: true }, 11],
    [{ precipitation: 'hail' }, 11],
    [{ precipitation: 'rain', likelihood: 0.7 }, 12],
    [{ aerosol: 'smoke' }, 21],
    [{ windy: true }, 48],
    [{ windy: true, sky: 'overcast' }, 26],
  ])('%o, which the class does not name, is %i', (traits, icon) => {
    expect(toCqc(reportOf(traits))['WEATH#CurIcon']).toBe(icon);
  });
});

describe('current values', () => {
  const report = reportOf(
    { precipitation: 'rain', intensity: 'light' },
    { temperature: -0.4, humidity: 71.6, pressure: 1013.25, precipitationToday: 12.7 },
  );

  test('scale C goes with mbar and mm', () => {
    expect(toCqc(report, { locationName: ' Garden ' })).toMatchObject({
      'WEATH#CurTemp': 0,
      'WEATH#CurHumidity': 72,
      'WEATH#CurBaro': 1013.25,
      'WEATH#CurPrecip': 12.7,
      'WEATH#CurCondText': 'Light rain',
      'WEATH#LocName': 'Garden',
    });
  });

  test('scale F goes with inHg and inches', () => {
    expect(cqcTexts(report, { scale: 'F' })).toMatchObject({
      CurTemp: '31',
      CurBaro: '29.92',
      CurPrecip: '0.5',
    });
  });

  test('a moniker gives full names', () => {
    expect(Object.keys(toCqc(report, { moniker: 'Sky_2' }))).toEqual(
      CQC_FIELDS.map(({ name }) => `Sky_2.WEATH#${name}`),
    );
  });

  test('a time is exact to the millisecond, and survives JSON', () => {
    const time = '2026-03-10T12:34:56.789Z';
    expect(timeOf(JSON.parse(JSON.stringify(toCqc(reportOf(CLEAR, { time }))))['WEATH#CurAsOf'])).toBe(time);
  });

  test('a Summary is as old as its newest observation', () => {
    const sources = [-3, -1].map((hours) => ({ time: hoursOn(hours) }));
    expect(timeOf(cqcTexts(summaryOf(CLEAR, { sources })).CurAsOf)).toBe(hoursOn(-1));
  });

  test('what is not known is 0, Unavailable or icon 48', () => {
    for (const [name, text] of Object.entries(
      cqcTexts(summaryOf(null, { sources: [] }), { locationName: ' ' }),
    )) {
      expect(text, name).toBe(
        name.endsWith('Icon') ? '48' : /Text|FCCurrent|LocName/.test(name) ? 'Unavailable' : '0',
      );
    }
  });

  test.each([
    [{ scale: 'K' }, 'C or F'],
    [{ moniker: 'a.b' }, 'moniker'],
    [{ now: 'soon' }, 'now option'],
    [{ language: 'xx' }, 'language'],
  ])('refuses %o', (options, cause) => {
    expect(() => toCqc(report, options)).toThrow(cause);
  });
});

describe('days', () => {
  test('Day1 is the local today, stamped with its midnight', () => {
    const timeZone = 'America/Los_Angeles';
    const daily = [
      dayOf(
        '2026-03-09',
        { precipitation: 'snow' },
        { high: 2.6, low: -4.4, precipitationProbability: 79.5 },
        timeZone,
      ),
      dayOf('2026-03-10', CLEAR, {}, timeZone),
    ];
    const texts = cqcTexts(
      reportOf(CLEAR, { time: '2026-03-10T03:00:00Z', timeZone, ...forecastOf({ daily }) }),
    );
    expect(texts).toMatchObject({
      Day1CondText: 'Snow',
      Day1High: '3',
      Day1Low: '-4',
      Day1Icon: '14',
      Day1PrecipProb: '80',
      Day2Icon: '32',
      FCDayCount: '2',
    });
    expect(timeOf(texts.Day1Stamp)).toBe('2026-03-09T07:00:00.000Z');
  });

  test('move up after midnight, and the one that falls away is reset', () => {
    expect(cqcTexts(withDays(10, 11, 12), { now: hoursOn(12) })).toMatchObject({
      Day1High: '11',
      Day2High: '12',
      Day3High: '0',
      Day3Icon: '48',
      Day3Stamp: '0',
      Day3CondText: 'Unavailable',
      FCDayCount: '2',
    });
  });

  test('tomorrow never stands in for today', () => {
    expect(cqcTexts(withDays(11, 12))).toMatchObject({ Day1Icon: '48', Day2High: '11', FCDayCount: '3' });
  });

  test('stop at eight', () => {
    expect(cqcTexts(withDays(10, 11, 12, 13, 14, 15, 16, 17, 18, 19))).toMatchObject({
      Day8High: '17',
      FCDayCount: '8',
    });
  });

  test('fewer than three, from today on, are warned of', () => {
    expect(cqcWarnings(withDays(10, 11, 12), { now: NOON })).toEqual([]);
    expect(cqcWarnings(withDays(10, 11, 12), { now: hoursOn(12) })).toEqual([
      expect.stringContaining('has 2'),
    ]);
  });
});

test("every payload is one that its field's type and range accept", () => {
  const SYNTAX = {
    Card: /^(0|[1-9]\d*)$/,
    Int: /^(0|-?[1-9]\d*)$/,
    Float: /^(0|[1-9]\d*)(\.\d\d?)?$/,
    Time: /^[\dA-F]{1,16}$/,
    String: /^[ -~]+$/,
  };
  const holds = (report, scale) => {
    const texts = cqcTexts(report, { scale });
    const misfits = CQC_FIELDS.filter(
      ({ name, type, range = [] }) =>
        !SYNTAX[type].test(texts[name] ?? '') || texts[name] < range[0] || texts[name] > range[1],
    );
    expect(misfits).toEqual([]);
  };
  fc.assert(fc.property(anyReport, fc.constantFrom('C', 'F'), holds), SEEDED);
});
