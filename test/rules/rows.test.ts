import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkRows } from '../../src/rules/row';
import { iso, sample } from '../support/samples';
import { COLD, GUST, hours, RAIN, ruleOf } from './support';

const fromStation = (minute, fields) => ({ ...sample(minute, fields, 'station'), fieldTimes: {} });

describe('now', () => {
  test.each([
    [{ field: 'windGust', is: 'above', value: 50, unit: 'km/h' }, { windGust: 50 / 3.6 }, false],
    [{ field: 'windGust', is: 'above', value: 50, unit: 'km/h' }, { windGust: 50.1 / 3.6 }, true],
    [{ field: 'windSpeed', is: 'above', value: 5, unit: 'Bft' }, { windSpeed: 10.7 }, false],
    [{ field: 'windSpeed', is: 'above', value: 5, unit: 'Bft' }, { windSpeed: 10.8 }, true],
    [{ field: 'windSpeed', is: 'below', value: 5, unit: 'Bft' }, { windSpeed: 8 }, false],
    [{ field: 'windSpeed', is: 'below', value: 5, unit: 'Bft' }, { windSpeed: 7.9 }, true],
    [{ ...COLD, value: '35,6', unit: '°F' }, { temperature: 2 }, false],
    [{ ...COLD, value: 36, unit: 'F' }, { temperature: 3 }, false],
    [{ ...COLD, value: 0 }, { temperature: -0.1 }, true],
    [{ field: 'windBearing', is: 'above', value: 180 }, { windBearing: 270, windSpeed: 2 }, true],
    [{ field: 'precipitation', is: 'above', value: 1 }, { precipitation: 2 }, true],
    [{ field: 'precipitationToday', is: 'above', value: 1 }, { precipitationToday: 2 }, true],
    [{ field: 'code', is: 'oneOf', value: ['fog', 'mist'] }, 'mist', true],
    [{ field: 'code', is: 'oneOf', value: 'fog, mist' }, 'clear', false],
    [{ field: 'code', is: 'oneOf', value: 'fog' }, 'windy', null],
    [{ ...RAIN, is: 'off' }, 'clear', true],
    [RAIN, { raining: false }, false],
    [RAIN, { temperature: 4 }, null],
  ])('%j of %j is %s', (row, fields, state) => {
    expect(ruleOf(row).wait(1).send(fields).states).toEqual([state]);
  });

  test('takes the median of sources, any flag, and a station before services', () => {
    const cold = ruleOf(COLD).send({ temperature: 8 }, 'a').send({ temperature: 7 }, 'b');
    expect(cold.send({ temperature: -5 }, 'c').states).toEqual([false]);
    expect(cold.take(fromStation(0, { temperature: 1 })).state).toBe(true);
    expect(ruleOf(RAIN).send('rain', 'a').send('clear', 'b').states).toEqual([true]);
  });

  test.each([
    [{ sunny: true, illuminance: 9000 }, true],
    [{ illuminance: 70_000, condition: 'overcast' }, true],
    [{ illuminance: 9000, condition: 'clear' }, false],
    [{ solarRadiation: 600 }, true],
    [{ condition: 'clear', isDay: true }, true],
    [{ condition: 'clear', isDay: false }, false],
    [{ cloudCover: 10, isDay: true }, true],
    [{ cloudCover: 10 }, null],
    [{ condition: 'overcast' }, false],
    [{ uvIndex: 6 }, true],
    [{ temperature: 30 }, null],
  ])('sunshine in %j is %s', (fields, state) => {
    expect(ruleOf({ field: 'sunny', is: 'on' }).send(fields).state).toBe(state);
  });
});

describe('last', () => {
  test('is yes for as long as a reading above the limit lies in the stretch', () => {
    const gaps = fc.array(fc.tuple(fc.integer({ min: 0, max: 12 }), fc.constantFrom(3, 5, 8, 13)), {
      minLength: 1,
    });
    const property = fc.property(gaps, (readings) => {
      const rule = ruleOf(GUST);
      let [gust, endedAt] = [0, -Infinity];
      for (const [gap, windGust] of readings) {
        rule.wait(gap).send({ windGust });
        if (gust === 13) endedAt = rule.minute;
        gust = windGust;
        expect(rule.state).toBe(gust === 13 || rule.minute - endedAt < 15);
      }
    });
    fc.assert(property, { seed: 13, numRuns: 60 });
  });

  test('keeps a spike of a fast sender, whose readings are merged', () => {
    const rule = ruleOf({ field: 'windSpeed', when: 'last', minutes: 1440, is: 'above', value: 10 });
    for (let second = 0; second < 600; second++)
      rule.jump(1 / 60).send({ windSpeed: second === 70 ? 14 : 2 });
    expect(rule.restart({ rules: [{ ...rule.settings.rules[0], value: 12 }] }).reason).toContain(
      '14 m/s, above',
    );
  });

  test.each([
    [GUST, { windGust: 4 }, { windGust: 13 }],
    [{ ...RAIN, when: 'last', minutes: 15 }, 'clear', 'rain'],
  ])('counts a late report for its own time: %j', (row, calm, rough) => {
    const rule = ruleOf(row).wait(60).send(calm, 'a', 4).send(rough, 'a', 5);
    expect(rule.wait(9).state).toBe(true);
    expect(rule.wait(3).state).toBe(false);
    const backlog = ruleOf(row).wait(60).send(rough, 'a', 40).send(calm, 'a', 30);
    expect(backlog.state).toBe(false);
  });

  test('can say yes of a field that is stale, but not no', () => {
    const rule = ruleOf({ ...GUST, minutes: 60 }, { maxAgeMinutes: 5 }).send({ windGust: 13 });
    expect(rule.wait(60).states).toEqual([true]);
    expect(rule.wait(10).states).toEqual([true, null]);
  });

  test('remembers a code', () => {
    const rule = ruleOf({ field: 'code', when: 'last', minutes: 30, is: 'oneOf', value: ['fog'] });
    expect(rule.send('fog').wait(1).repeat(28, 'clear').reason).toBe('Weather in the last 30 minutes: fog.');
    expect(rule.repeat(3, 'clear').states).toEqual([true, false]);
  });

  test('adds rain up, and a dead gauge cannot say that it was little', () => {
    const row = { field: 'precipitation', when: 'last', minutes: 360, value: 5 };
    const states = (is, totals) => {
      const rule = ruleOf({ ...row, is }, { maxAgeMinutes: 45 });
      for (const precipitationTotal of totals) rule.send({ precipitationTotal }).wait(30);
      // A counter's first reading tells no amount.
      expect(rule.states[0]).toBeNull();
      return rule.wait(60).states.slice(1);
    };
    expect(states('above', [10, 12, 13])).toEqual([false, null]);
    expect(states('below', [10, 12, 13])).toEqual([true, null]);
    expect(states('above', [10, 13, 16])).toEqual([false, true]);
  });
});

describe('next', () => {
  const FROST = { ...COLD, when: 'next', minutes: 180 };
  const degrees = (...values) =>
    hours(
      0,
      values.map((temperature) => (temperature === null ? { humidity: 50 } : { temperature })),
    );

  test.each([
    [[5, 5, 5, 0], false, 'no · Temperature in the next 3 hours: 5 °C, not below 3 °C.'],
    [[5, 0], true, 'yes · Temperature in the next 3 hours: 0 °C, below 3 °C.'],
    [[5, 5], null, 'unknown · the forecast of temperature ends too soon'],
    [[5, 5, null, null], null, 'unknown · the forecast of temperature ends too soon'],
    [[null, null, null], null, 'unknown · no forecast gives temperature'],
    [[], null, 'unknown · no source gives an hourly forecast'],
  ])('%j is %s', (values, state, status) => {
    const rule = ruleOf(FROST).send({ temperature: 9, ...degrees(...values) });
    expect([rule.state, rule.status]).toEqual([state, status]);
  });

  test('takes the median of forecasts', () => {
    const rule = ruleOf(FROST)
      .send(degrees(6, 6, 6), 'a')
      .send(degrees(7, 7, 7), 'b');
    expect(rule.send(degrees(6, -9, 6), 'c').states).toEqual([false]);
  });

  test('a gale in a short forecast counts beside a calm in a whole one', () => {
    const rule = ruleOf({ ...GUST, when: 'next', minutes: 180 });
    rule.send(hours(0, Array(3).fill({ windGust: 4 })), 'whole');
    expect(rule.send(hours(0, [{ windGust: 24 }]), 'short').states).toEqual([false, true]);
  });

  test("an hour's amount is also its rate", () => {
    const rule = ruleOf({ field: 'precipitationRate', when: 'next', minutes: 120, is: 'above', value: 4 });
    expect(rule.send(hours(0, [{ precipitation: 0 }, { precipitation: 5 }])).reason).toContain(
      '5 mm/h, above',
    );
  });

  test('a likely shower is rain, and comes into the stretch by itself', () => {
    const steps = [10, 10, 80, 10].map((precipitationProbability) => ({ precipitationProbability }));
    const rule = ruleOf({ ...RAIN, when: 'next', minutes: 60 }).send(hours(0, steps));
    expect(rule.wait(60).states).toEqual([false]);
    expect(rule.wait(1).states).toEqual([false, true]);
  });

  test('a short forecast cannot say that little rain will fall', () => {
    const row = { field: 'precipitation', when: 'next', minutes: 180, is: 'below', value: 1 };
    const dry = { precipitation: 0 };
    expect(ruleOf(row).send(hours(0, [dry, dry])).state).toBeNull();
    expect(ruleOf(row).send(hours(0, [dry, dry, dry])).state).toBe(true);
  });

  test('an alert to come is severe weather, with no forecast', () => {
    const alerts = [{ event: 'Storm', severity: 'extreme', from: iso(40), to: iso(90) }];
    const rule = ruleOf({ field: 'severe', when: 'next', minutes: 60, is: 'on' });
    expect(rule.send({ condition: 'cloudy', alerts }).state).toBe(true);
  });
});

test.each([
  [[], 'The rule has no rows'],
  [[RAIN, { field: 'gust' }], 'Row 2 needs a measurement, a flag or "code"'],
  [[{ field: 'constructor' }], 'Row 1 needs a measurement'],
  [[{ ...GUST, value: '' }], 'Row 1 needs a number to compare with.'],
  [[{ ...GUST, unit: '°C' }], 'Row 1 needs its unit to be m/s or km/h'],
  [[{ ...GUST, is: 'on' }], 'Row 1 needs "is" to be above or below.'],
  [[{ ...GUST, minutes: 0 }], 'Row 1 needs a length of time above 0'],
  [[{ ...RAIN, when: 'soon' }], 'Row 1 needs "when" to be now or last or next.'],
  [[{ field: 'code', is: 'oneOf', value: ['rain'] }], 'Row 1 needs one or more of the 23 weather codes'],
])('the rows %j are refused', (rows, message) => {
  expect(() => checkRows(rows)).toThrow(message);
});
