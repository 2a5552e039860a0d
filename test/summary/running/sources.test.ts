import { describe, expect, test } from 'vitest';
import { at, averager, forecast, iso, sample } from '../../support/samples';

const namesOf = ({ sources }) => sources.map(({ source }) => source);

/** Sends one `[topic, fields]` a minute, and gives the last Summary. */
function feed(running, messages, from = 0) {
  return messages
    .flatMap(([topic, fields], index) =>
      running.receive('', sample(from + index, fields, 'plain@p'), at(from + index), topic, topic),
    )
    .at(-1);
}

describe('topics', () => {
  const north = ['north', { temperature: 10 }];
  const south = ['south', { temperature: 20 }];

  test('that take turns are separate sources, also after a restart', () => {
    const running = averager({ length: 2 });
    expect(namesOf(feed(running, [north, south, north, south]))).toEqual(['plain@p', 'plain@p/south']);
    const restored = averager({ length: 2 });
    restored.restore(JSON.parse(JSON.stringify(running.save())));
    expect(feed(restored, [south, south, north], 4)).toMatchObject({
      temperature: 15,
      sources: { length: 2 },
    });
  });

  test.each([
    ['is seen once', [north, north, south, north]],
    ['replaces another', [north, north, south, south, south]],
  ])('one that %s makes no new source', (_, messages) => {
    expect(namesOf(feed(averager(), messages))).toEqual(['plain@p']);
  });

  test('one that is split off leaves nothing behind', () => {
    const messages = [north, ['sky', 'rain'], north, ['sky', 'clear']];
    expect(feed(averager(), messages).flags.raining).toBe(false);
  });

  test('are matched by the name of the source that they came from', () => {
    const running = averager({ sources: [{ name: 'plain@p', maxAgeMinutes: 5 }] });
    feed(running, [north, south, north, south]);
    expect(running.flush(null, at(10))[0].result.sources).toMatchObject([{ fresh: false }, { fresh: false }]);
  });
});

test('a full list drops its stalest source', () => {
  const running = averager();
  const send = (index) => running.receive('', sample(index, 'fog', `s${index}`), at(index));
  for (let index = 0; index < 50; index++) send(index);
  const names = namesOf(send(50)[0]);
  expect(names).toHaveLength(50);
  expect(names).toContain('s50');
  expect(names).not.toContain('s0');
});

describe("a forecast's step", () => {
  const observed = sample(25, { condition: 'clear', temperature: 22 });
  const standIn = (minute) => ({
    ...sample(minute, { condition: 'rain', temperature: 14, humidity: 95, precipitationProbability: 90 }),
    isForecast: true,
  });
  const after = (reports, minute) => {
    const running = averager();
    for (const report of reports) running.receive('', report, at(minute));
    return running.flush(null, at(minute + 1))[0].result;
  };

  test.each([
    ['after', [observed, standIn(30)]],
    ['before', [standIn(30), observed]],
    ['an hour old and before', [standIn(0), observed]],
  ])('that comes %s an observation does not replace it', (_, reports) => {
    expect(after(reports, 30)).toMatchObject({
      code: 'clear',
      temperature: 22,
      humidity: null,
      flags: { raining: false },
    });
  });

  test('adds its probability to an observation', () => {
    expect(after([observed, standIn(30)], 30).precipitationProbability).toBe(90);
  });

  test.each([[[observed, standIn(180)]], [[standIn(180), observed]]])(
    'stands in for a stale observation (%#)',
    (reports) => {
      expect(after(reports, 180).temperature).toBe(14);
    },
  );
});

test('the forecast stays with one source while that is fresh', () => {
  const running = averager();
  const send = (minute, source, condition) =>
    running.receive('', forecast(minute, [[minute, condition]], source), at(minute))[0].forecast.hourly[0]
      .code;
  expect([send(0, 'b', 'fog'), send(10, 'a', 'clear'), send(30, 'b', 'fog'), send(40, 'a', 'clear')]).toEqual(
    Array(4).fill('fog'),
  );
  expect([send(160, 'a', 'clear'), send(170, 'b', 'fog')]).toEqual(['clear', 'clear']);
});

describe("by the messages' own times", () => {
  const DAY = 1440;
  const replay = (rows, settings) => {
    const running = averager({ clock: 'message', length: 60, ...settings });
    return rows.flatMap(([minute, condition]) =>
      running.receive('', sample(minute, condition), at(90 * DAY)),
    );
  };

  test.each([0, 1])('a mistyped date in row %i is left out, with a warning', (index) => {
    const rows = [
      [0, 'fog'],
      [60, 'fog'],
      [120, 'fog'],
    ].toSpliced(index, 0, [400 * DAY, 'clear']);
    const sent = replay(rows);
    expect(sent[index + 1].warnings).toEqual([expect.stringContaining(iso(400 * DAY))]);
    expect(sent.at(-1)).toMatchObject({ code: 'fog', to: iso(120), coverage: 1, warnings: [] });
  });

  test('so is a date that is one day late', () => {
    const rows = [0, DAY + 60, 120].map((minute) => [minute, minute < DAY ? 'fog' : 'clear']);
    expect(replay(rows).at(-1)).toMatchObject({ code: 'fog', to: iso(120) });
  });

  test.each([
    ['in the future', 1, [400, 400.1]],
    ['in the future, each further ahead', 1, [400, 4000]],
    ['in the future, the second less far', 1, [4000, 400]],
    ['in the future, many times', 1, [400, 400.1, 400.2, 400.3, 400.4, 400.5, 400.6, 400.7]],
    ['in the future, from the first row', 0, [400, 400.1]],
    ['in the next month', 1, [30, 30.1]],
    ['in the past', 2, [-400, -399.9]],
    ['in the future and then in the past', 1, [400, -400]],
  ])('and so are dates in succession that lie %s', (_, index, days) => {
    const rows = [0, 60, 120, 180].map((minute) => [minute, 'fog']);
    const sent = replay(rows.toSpliced(index, 0, ...days.map((day) => [day * DAY, 'clear'])));
    expect(sent.at(-1)).toMatchObject({ code: 'fog', to: iso(180), coverage: 1 });
  });

  test('blocks go on after it', () => {
    const sent = replay(
      [
        [0, 'fog'],
        [400 * DAY, 'clear'],
        [30, 'light snow'],
        [60, 'light snow'],
        [120, 'fog'],
      ],
      { windowType: 'fixed' },
    );
    expect(sent.at(-1)).toMatchObject({ code: 'light_snow', to: iso(120) });
  });

  test('a real gap is kept', () => {
    const sent = replay([
      [0, 'fog'],
      [30 * DAY, 'clear'],
      [30 * DAY + 60, 'clear'],
      [10, 'fog'],
    ]);
    expect(sent.at(-1)).toMatchObject({ code: 'clear', to: iso(30 * DAY + 60) });
    expect(sent.at(-1).warnings).toEqual([expect.stringContaining('msg.reset')]);
  });
});
