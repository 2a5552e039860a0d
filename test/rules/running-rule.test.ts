import { describe, expect, test } from 'vitest';
import { at, averager, iso, sample } from '../support/samples';
import { Bench, COLD, GUST, hours, RAIN, ruleOf } from './support';

const AWNING = { ifUnknown: 'on', maxAgeMinutes: 20 };
const [CALM, GALE] = [{ windGust: 4 }, { windGust: 13 }];

test.each([
  ['any', { condition: 'rain' }, true],
  ['any', { condition: 'clear' }, null],
  ['any', { condition: 'clear', temperature: 9 }, false],
  ['all', { condition: 'rain' }, null],
  ['all', { condition: 'clear' }, false],
  ['all', { condition: 'rain', temperature: 1 }, true],
])('%s of rain and cold, in %j, is %s', (match, fields, state) => {
  expect(ruleOf([RAIN, COLD], { match }).send(fields).states).toEqual([state]);
});

test.each([
  ['unknown', [true, null]],
  ['on', [true]],
  ['off', [true, false]],
  ['keep', [true]],
])('when the weather goes stale, ifUnknown %s gives %j', (ifUnknown, states) => {
  expect(ruleOf(RAIN, { ifUnknown }).send('rain').wait(125).states).toEqual(states);
});

test('with no input, the first answer comes just within the maximum age', () => {
  const rule = ruleOf(GUST, AWNING).wait(19);
  expect([rule.states, rule.status]).toEqual([[], 'waiting for weather']);
  expect([rule.wait(1.25).states, rule.status]).toEqual([[true], 'yes · no weather has come in']);
});

test('the status tells a field that no source gives from one that has gone stale', () => {
  const rule = ruleOf([GUST, RAIN], AWNING).send('rain');
  expect(rule.status).toBe('yes · no source gives gusts · Rain now.');
  expect(rule.send(CALM).repeat(21, 'clear').status).toBe('yes · no fresh data on gusts');
});

test('after a reset, the old answer does not stand', () => {
  const bench = ruleOf(RAIN).send('rain');
  bench.rule = bench.rule.emptied();
  expect(bench.wait(0.25).states).toEqual([true, null]);
});

describe('a wait', () => {
  const waiting = () => ruleOf(RAIN, { offAfterMinutes: 10 }).send('rain').wait(1).send('clear').wait(6);

  test('shows in the status, keeps the old reason, and ends by the timer', () => {
    const rule = waiting();
    expect([rule.status, rule.reason]).toEqual(['yes, no in 4 min · No rain now.', 'Rain now.']);
    expect(rule.wait(4).sent[1]).toMatchObject({ state: false, reason: 'No rain now.', since: iso(11) });
  });

  test('is skipped where the first answer was a guess, made before all sources had spoken', () => {
    const calmAfter = (minutes) =>
      ruleOf([GUST, RAIN], { ...AWNING, offAfterMinutes: 10 })
        .send('clear')
        .wait(minutes)
        .send(CALM, 'b');
    expect(calmAfter(1).states).toEqual([true, false]);
    expect(calmAfter(1).send('rain').send('clear').states).toEqual([true, false, true]);
    expect(calmAfter(6).states).toEqual([true]);
  });

  test('keeps the last reason that agreed, not the first', () => {
    const rule = ruleOf(COLD, { offAfterMinutes: 10 });
    for (const temperature of [-5, 2, 4]) rule.send({ temperature }).wait(1);
    expect(rule.reason).toBe('Temperature now: 2 °C, below 3 °C.');
  });

  test('starts again after a break', () => {
    expect(waiting().send('rain').send('clear').wait(9).states).toEqual([true]);
  });

  test('goes on over a restart', () => {
    const rule = waiting().restart();
    expect(rule.wait(3).states).toEqual([true]);
    expect(rule.wait(1).states).toEqual([true, false]);
  });

  test('starts again if the weather went stale while the machine was off', () => {
    const rule = waiting().restart().jump(300).send('clear');
    expect(rule.wait(9).states).toEqual([true]);
    expect(rule.wait(1).states).toEqual([true, false]);
  });

  test('is not lengthened by a clock that is set back', () => {
    expect(waiting().jump(-600).repeat(11, 'clear').states).toEqual([true, false]);
  });
});

describe('after a restart', () => {
  test('sources get a few minutes to speak before stale weather changes the answer', () => {
    const stopped = () =>
      ruleOf([GUST, RAIN], AWNING)
        .send({ ...CALM, condition: 'clear' })
        .restart();
    expect(stopped().jump(300).wait(1).send(CALM).wait(2).send('clear').wait(10).states).toEqual([false]);
    expect(stopped().jump(300).wait(6).states).toEqual([false, true]);
    expect(stopped().wait(1).jump(300).wait(1).states).toEqual([false]);
    expect(stopped().jump(300).send(GALE).states).toEqual([false, true]);
  });

  test('edited rows are answered from the history', () => {
    const held = () =>
      ruleOf(GUST)
        .send({ windGust: 10, temperature: 1 })
        .wait(1)
        .repeat(5, { ...CALM, temperature: 5 });
    const stateWith = (row) =>
      held()
        .restart({ rules: [row] })
        .wait(1).state;
    expect(stateWith(GUST)).toBe(false);
    expect(stateWith({ ...GUST, value: 30 })).toBe(true);
    expect(stateWith({ ...GUST, value: 30, minutes: 600 })).toBe(true);
    expect(stateWith({ ...GUST, value: 30, minutes: 3 })).toBe(false);
    expect(stateWith({ ...COLD, when: 'last', minutes: 15 })).toBe(true);
  });

  test('an edit is answered within seconds, also where the answer is unknown', () => {
    const edited = (changes) => ruleOf(RAIN).send('clear').restart(changes).wait(0.5);
    expect(edited({ rules: [GUST] }).states).toEqual([false, null]);
    expect(edited({ rules: [GUST], ifUnknown: 'on' }).states).toEqual([false, true]);
  });

  test('an edit that keeps the answer sends nothing, but mends the reason', () => {
    const bench = ruleOf(GUST)
      .send(CALM)
      .restart({ rules: [{ ...GUST, value: 60 }] })
      .wait(1);
    expect(bench.states).toEqual([false]);
    expect(bench.rule.answer.reason).toContain('not above 60 km/h');
  });

  test('the answer is sent again only if its form has changed', () => {
    const rule = ruleOf(RAIN).send('rain').restart({ offAfterMinutes: 5 });
    expect(rule.wait(1).states).toEqual([true]);
    expect(rule.restart({ onPayloadType: 'str', onPayload: 'CLOSE' }).wait(1).states).toEqual([true, true]);
  });
});

describe('a clock that is set back', () => {
  test('keeps a gust for its stretch, and does not bring it back later', () => {
    const rule = ruleOf(GUST, AWNING).wait(1).repeat(5, CALM).send(GALE).wait(0.5).repeat(2, CALM).jump(-60);
    expect(rule.wait(1).repeat(10, CALM).states).toEqual([false, true]);
    expect(rule.jump(0.25).repeat(90, CALM).states).toEqual([false, true, false]);
  });

  test('keeps the forecast', () => {
    const rule = ruleOf({ ...COLD, when: 'next', minutes: 60 }).send(
      hours(0, [{ temperature: 9 }, { temperature: 9 }]),
    );
    expect(rule.wait(1).jump(-30).wait(40).states).toEqual([false]);
  });

  test('does not hide a dead sensor', () => {
    expect(ruleOf(GUST, AWNING).repeat(30, CALM).jump(-25).wait(20).state).toBe(true);
  });
});

describe('behind an average', () => {
  function behind(averaging, rules) {
    const average = averager(averaging);
    const rule = new Bench({ rules, maxAgeMinutes: 20 }, (summary, now) =>
      average.isStillCurrent(summary, now),
    );
    const pass = (minutes, ...readings) => {
      for (let count = 0; count < minutes; count++) {
        const now = at(rule.minute);
        const summaries = readings.flatMap((fields, index) =>
          average.receive('', sample(rule.minute, fields, `s${index}`), now),
        );
        for (const summary of [...summaries, ...average.tick(now).map(({ result }) => result)])
          rule.take(summary);
        rule.wait(1);
      }
      return rule.states;
    };
    return { rule, pass };
  }

  test('that sends on change, flags stand while it has fresh weather, also over a restart', () => {
    const { rule, pass } = behind({ sendOn: 'change', maxAgeMinutes: 60 }, [RAIN]);
    expect(pass(100, 'clear')).toEqual([false]);
    rule.restart();
    expect(pass(100, 'clear')).toEqual([false]);
    expect(pass(62)).toEqual([false, null]);
  });

  test('that sends on change, measurements go stale', () => {
    expect(behind({ sendOn: 'change' }, [COLD]).pass(30, { temperature: 9 })).toEqual([false, null]);
  });

  test('a live source does not keep a dead one fresh', () => {
    const { pass } = behind({}, [GUST]);
    expect(pass(10, { temperature: 9 }, CALM)).toEqual([null, false]);
    expect(pass(22, { temperature: 9 })).toEqual([null, false, null]);
  });

  test.each([
    [GUST, CALM],
    [RAIN, { raining: false }],
    [RAIN, { precipitationRate: 0 }],
    [{ field: 'code', is: 'oneOf', value: 'fog' }, { condition: 'clear' }],
  ])('nor does a live sensor of the same source: %j of %j', (row, fields) => {
    const { pass } = behind({}, [row]);
    expect(pass(30, { temperature: 9, ...fields })).toEqual([false]);
    expect(pass(18, { temperature: 9 })).toEqual([false]);
    expect(pass(3, { temperature: 9 })).toEqual([false, null]);
  });

  test("a window's rain is counted once, however often it is sent", () => {
    const { rule, pass } = behind({}, [
      { field: 'precipitation', when: 'last', minutes: 180, is: 'above', value: 5 },
    ]);
    for (const precipitationTotal of [10, 12, 14]) pass(20, { precipitationTotal });
    expect(rule.reason).toBe('Rainfall in the last 3 hours: 4 mm, not above 5 mm.');
  });
});
