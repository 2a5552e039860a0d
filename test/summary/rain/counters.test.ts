import { describe, expect, test } from 'vitest';
import { at, averager, iso, minuteOf, play, sample } from '../../support/samples';

const times = (count, value) => Array.from({ length: count }, () => value);

/** What a day-long window sends for one reading every five minutes. */
function sentFor(field, values, { start = 480, gap = 5, ...plan } = {}) {
  const running = averager({ length: 1440, ...plan });
  return values.flatMap((value, step) => {
    const minute = start + step * gap;
    return running.receive('', sample(minute, { [field]: value }), at(minute));
  });
}

const distinct = (sent, field) => [...new Set(sent.map((summary) => summary[field]))];

describe('a running counter', () => {
  test.each([
    ['0 for hours', [12.4, 12.4, ...times(60, 0), 12.4], 0],
    ['650 for hours', [12.4, 12.4, ...times(60, 650), 12.4], 0],
    ['a little too much for 90 minutes', [12.4, 12.4, ...times(18, 30), 12.4], 0],
    ['a little too little for 90 minutes', [12.4, 12.4, ...times(18, 5), 12.4], 0],
    ['one small spike', [100, 100, 109, 100], 0],
    ['two wrong values in turn', [12.4, 0, 650, 0, 12.4], 0],
    ['a glitch in the rain', [12, 13, ...times(12, 0), 17, 18], 6],
    ['a reset in the rain', [230, 231, 0.5, 1.5, 2], 3],
    ['a reset as the rain ends', [230, 231, 1.5, 1.5], 2.5],
    ['a reset, and rain past the old value', [2, 3, 0, 0, 1, 2, 3, 4, 5], 6],
    ['a cloudburst', [0, 0, 18, 40, 55, 55], 55],
    ['a cloudburst on an old counter', [70, 70, 88, 88.4], 18.4],
    ['a blank 0, its true total and a small step back', [0, ...times(12, 12.4), 12.3], 0],
    ...[12.4, 30, 650].flatMap((total) => [
      [`a blank 0 before its true ${total}`, [0, ...times(40, total)], 0],
      [`a blank 0 for an hour, then ${total} and rain`, [...times(12, 0), total, total + 0.5, total + 1], 1],
      [`a blank 0 before ${total}, and again after rain`, [0, total, total + 1, 0, total + 1], 1],
    ]),
  ])('%s: the window has the rain, and the total never shows more', (_, values, fell) => {
    const sent = sentFor('precipitationTotal', values);
    expect(sent.at(-1)).toMatchObject({ precipitation: fell, precipitationToday: fell });
    const totals = distinct(sent, 'precipitationTotal');
    expect(totals).toEqual(totals.toSorted((a, b) => a - b));
    expect(totals.at(-1)).toBeCloseTo(values[0] + fell, 2);
  });

  test('a sudden rise that stays counts after three hours', () => {
    const sent = sentFor('precipitationTotal', [5, 5, ...times(38, 25)]);
    expect(sent[2]).toMatchObject({ precipitation: 0, precipitationTotal: 5 });
    expect(sent.at(-1).precipitation).toBe(20);
    expect(minuteOf(sent.find(({ precipitationTotal }) => precipitationTotal === 25).time)).toBe(490 + 180);
  });

  test.each(
    [[0], [5], [27], [40], [57], [650], [6553.5], [40, 0], [40, 650], [650, 0]].map((each) => [each]),
  )('a glitch from 12.4 to %j shows nowhere at any time', (wrong) => {
    const values = [12.4, 12.4, ...wrong.flatMap((value) => times(18, value)), 12.4, 12.4];
    const sent = sentFor('precipitationTotal', values).slice(1);
    expect(distinct(sent, 'precipitation')).toEqual([0]);
    expect(distinct(sent, 'precipitationTotal')).toEqual([12.4]);
    expect(sent.filter(({ flags }) => flags.raining)).toEqual([]);
  });

  test.each([
    ['of up to 14 mm in its first five minutes shows at once', [70, 70, 84], 14],
    ['that builds up shows at once', [70, 73, 95], 25],
    ['of more, out of a dry sky, shows with its second reading', [70, 70, 90, 91], 21],
  ])('a cloudburst %s', (_, values, precipitation) => {
    const sent = sentFor('precipitationTotal', values);
    expect(sent.at(-1)).toMatchObject({ precipitation, flags: { raining: true } });
  });

  test.each([12.8, 25.6, 204.8])(
    'a wrong digit that adds %d in the rain leaves the window again',
    (offset) => {
      const values = Array.from(
        { length: 21 },
        (_, step) => 100 + step / 2 + (step > 5 && step < 15 ? offset : 0),
      );
      expect(sentFor('precipitationTotal', values).at(-1).precipitation).toBe(10);
    },
  );

  test('one that is back at its old value after days of 0 brings no rain', () => {
    const sent = sentFor('precipitationTotal', [12.4, ...times(72, 0), 12.4], { gap: 60 });
    expect(sent.at(-1)).toMatchObject({ precipitation: 0, precipitationTotal: 12.4 });
  });

  test('readings that were queued, and arrive together, are not too sudden', () => {
    expect(sentFor('precipitationTotal', [100, 101, 103, 109], { gap: 0 }).at(-1).precipitation).toBe(9);
  });

  test('one that flickers between two values rains once at most', () => {
    const sent = sentFor('precipitationTotal', times(10, [12.4, 12.5]).flat());
    expect(sent.filter(({ flags }) => flags.raining)).toHaveLength(1);
    expect(sent.at(-1).precipitationToday).toBe(0.1);
  });

  test('a spike that is taken back ends its rain at once', () => {
    expect(sentFor('precipitationTotal', [5, 5, 9, 5]).at(-1).flags.raining).toBe(false);
  });

  test('a reading that is older than all adds its rain', () => {
    const running = averager();
    running.receive('', sample(10, { precipitationTotal: 3 }), at(10));
    expect(running.receive('', sample(5, { precipitationTotal: 2 }), at(11))[0].precipitation).toBe(1);
  });

  test('the total goes on after the window is reset', () => {
    const running = averager();
    play(
      running,
      [50, 51, 0, 1].map((value, step) => sample(step * 5, { precipitationTotal: value })),
      0,
      15,
    );
    running.reset(null);
    const sent = play(
      running,
      [1, 2].map((value, step) => sample(20 + step * 5, { precipitationTotal: value })),
      20,
      25,
    );
    expect(sent.at(-1)).toMatchObject({ precipitation: 1, precipitationTotal: 53 });
  });

  test('blocks that are sent only on change still add up', () => {
    const values = Array.from({ length: 30 }, (_, step) => Math.min(step, 12));
    const sent = sentFor('precipitationTotal', values, { windowType: 'fixed', length: 15, sendOn: 'change' });
    expect(sent.length).toBeLessThan(5);
    expect(sent.reduce((sum, { precipitation }) => sum + precipitation, 0)).toBe(12);
  });

  test('the total has the rain of a week in which the node was off', () => {
    const sent = sentFor('precipitationTotal', [50, 80], { gap: 7 * 1440, length: 30 });
    expect(sent.at(-1)).toMatchObject({ precipitationTotal: 80, flags: { raining: false } });
  });

  test.each([-1440, -60, 1440, 400 * 1440])(
    'a clock that jumps by %i minutes and back loses no rain',
    (jump) => {
      const running = averager({ length: 60 });
      const sent = Array.from({ length: 12 }, (_, step) => {
        const minute = 600 + step * 5 + (step >= 4 && step < 8 ? jump : 0);
        return running.receive('', sample(minute, { precipitationTotal: 10 + step }), at(minute))[0];
      });
      expect(sent.map(({ precipitationTotal }) => precipitationTotal - 10)).toEqual([
        0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11,
      ]);
    },
  );
});

describe('a daily total', () => {
  test.each([
    ['resets at midnight in the rain', 1425, [4, 4.5, 5, 0, 0.5, 1], 2, 1],
    ['resets a few minutes late', 1432, [4, 5, 5, 0.4, 0.6], 1.6, 0.6],
    ['shows yesterday once more', 1432, [5, 5, 0, 5, 0, 0.2], 0.2, 0.2],
    ['goes on over midnight', 1430, [4, 4.5, 5, 5.5, 6], 2, 1],
    ['resets at nine', 525, [4, 4.5, 5, 0, 0.5, 1], 2, 6],
    ['resets at nine, and comes to the same tip', 525, [0.2, 0.2, ...times(12, 0), 0.2], 0.2, 0.4],
    ['resets just after a cloudburst began', 1428, [0, 0, 20, 5, 5], 25, 5],
    ['is still of the old day at the stroke of midnight', 1430, [0.2, 0.5, 1, 0.6, 1.2], 2, 1.2],
    ['resets at nine in rain that soon passes the old value', 530, [2, 2.5, 1, 2.8, 4], 4.5, 6.5],
    ['is 0 for an hour', 600, [4, 4, ...times(12, 0), 4.4], 0.4, 4.4],
    ['has a cloudburst after a wet day', 1432, [3, 3, ...times(12, 0), 12, 14], 14, 14],
  ])('that %s', (_, start, values, precipitation, precipitationToday) => {
    expect(sentFor('precipitationToday', values, { start }).at(-1)).toMatchObject({
      precipitation,
      precipitationToday,
    });
  });

  test.each([0, 2, 7])('that was %i last evening, and is 5 in the morning, has 5 today', (evening) => {
    const sent = sentFor('precipitationToday', [evening, 5], { start: 1200, gap: 660 });
    expect(sent.at(-1)).toMatchObject({ precipitation: 5, precipitationToday: 5 });
  });

  test("falls at the zone's midnight, and at no other time", () => {
    const values = Array.from({ length: 40 }, (_, step) => (step <= 24 ? 3 + step : step - 24) / 2);
    const sent = sentFor('precipitationToday', values, { start: 1201, timeZone: 'Europe/Berlin' });
    const falls = sent.filter((each, index) => each.precipitationToday < sent[index - 1]?.precipitationToday);
    expect(falls.map(({ time }) => time)).toEqual([iso(1321)]);
    expect(sent.at(-1).precipitation).toBe(19.5);
  });
});
