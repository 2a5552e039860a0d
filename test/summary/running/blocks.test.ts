import { expect, test } from 'vitest';
import { HOUR, MINUTE } from '../../../src/model/time';
import { blockAt } from '../../../src/summary/running/blocks';
import { at, averager, iso, minuteOf, play, sample } from '../../support/samples';

const spans = (sent) => sent.map(({ from, to, code }) => [minuteOf(from), minuteOf(to), code]);
const tick = (running, minute) => running.tick(at(minute)).map(({ result }) => result);
const fixed = (settings = {}) =>
  averager({ windowType: 'fixed', length: 10, maxAgeMinutes: 25, ...settings });

/** The lengths, in hours, of the blocks of one local day. */
function blocksOfDay(noon, minutes, zone) {
  const [midnight, end] = blockAt(Date.parse(noon), 24 * HOUR, zone);
  const lengths = [];
  for (let time = midnight; time < end;) {
    const [from, to] = blockAt(time, minutes * MINUTE, zone);
    expect(from).toBe(time);
    lengths.push((to - from) / HOUR);
    time = to;
  }
  return lengths;
}

test.each([
  ['2026-03-29T12:00Z', 1440, 'Europe/Berlin', [23]],
  ['2026-10-25T12:00Z', 1440, 'Europe/Berlin', [25]],
  ['2026-03-08T18:00Z', 360, 'America/New_York', [5, 6, 6, 6]],
  ['2026-11-01T18:00Z', 360, 'America/New_York', [7, 6, 6, 6]],
  ['2026-10-25T12:00Z', 60, 'Europe/Berlin', Array(25).fill(1)],
  ['2026-03-29T12:00Z', 60, 'Europe/Berlin', Array(23).fill(1)],
  ['2026-09-06T18:00Z', 1440, 'America/Santiago', [23]],
  ['2026-04-04T18:00Z', 1440, 'America/Santiago', [25]],
  ['2026-11-01T18:00Z', 1440, 'America/Havana', [25]],
  ['2026-05-04T12:00Z', 600, 'Asia/Kolkata', [10, 10, 4]],
])('the day of %s in blocks of %d minutes in %s', (noon, minutes, zone, hours) => {
  expect(blocksOfDay(noon, minutes, zone)).toEqual(hours);
});

test("blocks follow the zone's clock", () => {
  const sent = play(fixed({ length: 60, timeZone: 'Asia/Kolkata' }), [sample(5, 'clear')], 0, 40);
  expect(spans(sent)).toEqual([[-30, 30, 'clear']]);
  expect(sent[0].expires).toBe(iso(91));
});

test('each is sent as it closes, and unknown once', () => {
  expect(spans(play(fixed(), [sample(3, 'fog'), sample(10, 'clear')], 0, 120))).toEqual([
    [0, 10, 'fog'],
    [10, 20, 'clear'],
    [20, 30, 'clear'],
    [30, 40, 'clear'],
    [40, 50, 'unknown'],
  ]);
});

test('a machine that wakes late sends the same blocks', () => {
  const running = fixed();
  running.receive('', sample(3, 'fog'), at(3));
  expect(spans(tick(running, 5003))).toEqual(spans(play(fixed(), [sample(3, 'fog')], 0, 120)));
  expect(spans(play(running, [sample(5004, 'clear')], 5004, 5010))).toEqual([[5000, 5010, 'clear']]);
});

test('a clock that is set back sends no block twice', () => {
  const running = fixed({ maxAgeMinutes: 120 });
  const sent = [
    ...play(running, [sample(1, 'clear')], 0, 35),
    ...play(running, [sample(13, 'clear')], 12, 55),
  ];
  expect(sent.map(({ to }) => minuteOf(to))).toEqual([10, 20, 30, 40, 50]);
});

test('a start in 1970 loses no block, and a visit to the future stops none', () => {
  const running = fixed();
  running.receive('', sample(3, 'fog'), at(3));
  running.tick(MINUTE);
  expect(spans(tick(running, 12)).at(-1)).toEqual([0, 10, 'fog']);
  tick(running, 1e6);
  expect(spans(play(running, [sample(101, 'clear')], 100, 110))).toEqual([[100, 110, 'clear']]);
});

test('a flush shows the open block and leaves it open', () => {
  const running = fixed();
  running.receive('', sample(3, 'fog'), at(3));
  expect(spans(running.flush(null, at(6)).map(({ result }) => result))).toEqual([[0, 6, 'fog']]);
  expect(spans(tick(running, 10))).toEqual([[0, 10, 'fog']]);
});

test("by the messages' clock, the first sample beyond a block closes it", () => {
  const running = fixed({ clock: 'message', length: 1440, maxAgeMinutes: 120 });
  const sent = [sample(60, 'snow'), sample(1500, 'clear')].flatMap((report) =>
    running.receive('', report, 0),
  );
  expect(sent).toMatchObject([{ from: iso(0), to: iso(1440), code: 'heavy_snow', coverage: 0.083 }]);
});
