import { describe, expect, test } from 'vitest';
import { at, averager, iso, minuteOf, play, sample } from '../../support/samples';

const timeline = (sent) => sent.map(({ time, code }) => [minuteOf(time), code]);
const reportsOf = (phrases) =>
  Object.entries(phrases).map(([minute, phrase]) => sample(Number(minute), phrase));
/** So short that the result is the newest sample. */
const UNAVERAGED = { length: 1, sendOn: 'change' };

test('with no new message the result moves, and becomes unknown once', () => {
  const sent = play(averager({ maxAgeMinutes: 60 }), reportsOf({ 0: 'light snow', 30: 'cloudy' }), 0, 300);
  expect(timeline(sent)).toEqual([
    [0, 'light_snow'],
    [30, 'light_snow'],
    [49, 'light_clouds'],
    [91, 'unknown'],
  ]);
  expect(sent.map(({ expires }) => expires)).toEqual([iso(60), iso(90), iso(90), null]);
});

test('measurements follow the window between inputs, once a minute at most, and then rest', () => {
  const sent = play(averager(), [sample(0, { temperature: 5 }), sample(60, { temperature: -1 })], 0, 110);
  expect(sent.at(-1)).toMatchObject({ time: iso(90), temperature: -1 });
  expect(sent).toHaveLength(32);
});

test('a gauge that sends only when it tips is raining for ten minutes, even after days of silence', () => {
  const tips = [
    sample(0, { precipitationTotal: 7 }),
    sample(600, { precipitationTotal: 7.2 }),
    sample(604, { precipitationTotal: 7.4 }),
  ];
  const sent = play(averager({ sendOn: 'change', length: 1440 }), tips, 0, 700).filter(
    ({ time }) => time >= iso(600),
  );
  const raining = sent.filter(({ flags }, index) => flags.raining !== sent[index - 1]?.flags.raining);
  expect(raining.map(({ time, flags }) => [minuteOf(time), flags.raining])).toEqual([
    [600, true],
    [614, false],
  ]);
});

test('a gauge goes on counting after the clock is set back', () => {
  const running = averager();
  const count = (from, total) =>
    Array.from({ length: 20 }, (_, step) => sample(from + step, { precipitationTotal: total(step) }));
  play(
    running,
    count(1440, () => 5),
    1440,
    1459,
  );
  expect(
    play(
      running,
      count(0, (step) => 5 + step / 10),
      0,
      19,
    ).at(-1),
  ).toMatchObject({ precipitation: 1.9, flags: { raining: true } });
});

test('a daily interval falls on local midnight', () => {
  const running = averager({
    sendOn: 'interval',
    interval: 1440,
    maxAgeMinutes: 2000,
    timeZone: 'America/Chicago',
  });
  expect(timeline(play(running, [sample(0, 'clear')], 0, 1500))).toEqual([[300, 'clear']]);
});

test('measurements that go stale are sent as null, although the code was unknown all along', () => {
  const sent = play(averager({ sendOn: 'change' }), [sample(0, { temperature: 3 })], 0, 200);
  expect(sent.map(({ temperature }) => temperature)).toEqual([3, null]);
});

test('an observation that is too old on arrival gives unknown, and says why', () => {
  const [summary] = averager().receive('', sample(-3000, 'clear'), at(0));
  expect(summary).toMatchObject({ code: 'unknown', warnings: [expect.stringContaining('50 h old')] });
});

test('one from the future is refused, but a fast clock is forgiven', () => {
  const running = averager();
  expect(() => running.receive('', sample(60, 'rain'), at(0))).toThrow('in the future');
  expect(running.byName.size).toBe(0);
  expect(running.receive('', sample(2, 'clear'), at(0))[0].code).toBe('clear');
});

test('after the clock is set back, new samples rule', () => {
  const running = averager();
  running.receive('', sample(600, 'clear'), at(600));
  expect(running.receive('', sample(0, 'rain'), at(0))[0]).toMatchObject({
    code: 'heavy_rain',
    flags: { raining: true },
  });
});

test('at an interval, on the clock', () => {
  const sent = play(
    averager({ sendOn: 'interval', maxAgeMinutes: 25 }),
    reportsOf({ 3: 'clear', 4: 'clear' }),
    0,
    90,
  );
  expect(timeline(sent)).toEqual([
    [10, 'clear'],
    [20, 'clear'],
    [30, 'unknown'],
  ]);
  expect(sent[0].expires).toBe(iso(21));
});

describe('the hold', () => {
  const held = (phrases, until, settings = {}) =>
    play(averager({ ...UNAVERAGED, hold: 10, ...settings }), reportsOf(phrases), 0, until);

  test('lets a code through only once it has lasted, with no further message', () => {
    expect(timeline(held({ 0: 'sunny', 30: 'cloudy', 33: 'sunny', 38: 'cloudy' }, 58))).toEqual([
      [0, 'clear'],
      [49, 'light_clouds'],
    ]);
  });

  test('keeps the words and the Condition with the code, while numbers move on', () => {
    const sent = held({ 0: 'sunny', 5: { condition: 'fog', temperature: 1 }, 8: 'fog' }, 8, {
      sendOn: 'input',
    });
    expect(sent.at(-1)).toMatchObject({
      code: 'clear',
      text: 'Clear',
      condition: { clouds: 0 },
      temperature: 1,
    });
  });

  test('turns a flag on at once, and off after the hold', () => {
    const sent = held({ 0: 'cloudy', 20: 'light rain', 22: 'cloudy' }, 60);
    expect(sent.map(({ time, flags }) => [minuteOf(time), flags.raining])).toEqual([
      [0, false],
      [20, true],
      [32, false],
    ]);
  });

  test('does not delay unknown', () => {
    expect(held({ 0: 'rain' }, 60, { maxAgeMinutes: 5 }).at(-1)).toMatchObject({
      time: iso(6),
      code: 'unknown',
      flags: { raining: null },
    });
  });

  test('does not outlast a stop in which its sources went stale', () => {
    const running = averager({ hold: 20 });
    running.receive('', sample(0, 'heavy rain'), at(0));
    expect(running.receive('', sample(2880, 'clear'), at(2880))[0]).toMatchObject({
      code: 'clear',
      flags: { raining: false },
    });
  });

  test('gives up a code that has been wrong for three holds', () => {
    const changing = Object.fromEntries(
      [5, 10, 15, 20, 25, 30, 35].map((minute) => [minute, minute % 2 ? 'fog' : 'mist']),
    );
    expect(timeline(held({ 0: 'clear', ...changing }, 40)).at(-1)).toEqual([36, 'fog']);
  });
});

describe("by the messages' clock", () => {
  test('history counts at its own times, late samples included', () => {
    const running = averager({ clock: 'message', length: 60 });
    const codes = reportsOf({ 0: 'clear', 60: 'clear' })
      .concat(sample(20, 'light rain'))
      .map((report) => running.receive('', report, at(1e6))[0]);
    expect(timeline(codes)).toEqual([
      [0, 'clear'],
      [60, 'clear'],
      [60, 'light_rain'],
    ]);
    expect(codes[2].expires).toBeNull();
    expect(running.tickLength).toBeNull();
  });
});

describe('places', () => {
  test('are apart, and are flushed and reset one by one or all together', () => {
    const running = averager({ sendOn: 'change' });
    running.receive('north', sample(0, 'snow'), at(0));
    running.receive('south', sample(0, 'clear'), at(0));
    const codes = (outputs) => outputs.map(({ topic, result }) => `${topic} ${result.code}`);
    expect(codes(running.flush(null, at(1)))).toEqual(['north heavy_snow', 'south clear']);
    running.reset('north');
    expect(codes(running.tick(at(2)))).toEqual(['north unknown']);
    expect(codes(running.flush(null, at(3)))).toEqual(['south clear']);
  });

  test('are forgotten a day after their last message', () => {
    const running = averager();
    play(running, [sample(0, 'clear')], 0, 1500);
    expect(running.byName.size).toBe(1);
    play(running, [], 1501, 1600);
    expect(running.byName.size).toBe(0);
  });

  test('are limited, and what is held stays', () => {
    const running = averager();
    const report = sample(0, 'clear');
    for (let place = 0; place < 2000; place++) running.receive(String(place), report, at(0));
    expect(() => running.receive('more', report, at(0))).toThrow('2000 places at most');
  });
});
