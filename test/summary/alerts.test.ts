import { describe, expect, test } from 'vitest';
import { at, averager, iso, minuteOf, play, sample, summaryOver } from '../support/samples';

const storm = (from, to, fields) => ({
  event: 'Ice Storm Warning',
  severity: 'severe',
  from: iso(from),
  to: to && iso(to),
  ...fields,
});
const told = (minute, alerts, source = 'office') => sample(minute, { alerts }, source);
const changes = (reports, end, settings) =>
  play(averager({ sendOn: 'change', maxAgeMinutes: 600, ...settings }), reports, 0, end).map(
    ({ time, alerts, flags }) => [minuteOf(time), alerts.length, flags.severe],
  );

test('an alert comes, begins and ends, and each is sent as one change', () => {
  const reports = [sample(0, 'cloudy'), ...[5, 10, 25].map((minute) => told(minute, [storm(20, 50)]))];
  expect(changes(reports, 90)).toEqual([
    [0, 0, false],
    [5, 1, false],
    [20, 1, true],
    [50, 0, false],
  ]);
});

test('the flag ends with the alert, though the weather beside it is still fresh', () => {
  expect(changes([sample(0, { condition: 'cloudy', alerts: [storm(0, 10)] })], 20)).toEqual([
    [0, 1, true],
    [10, 0, false],
  ]);
});

test('one that gives no start is no change when it is repeated', () => {
  const reports = [0, 5, 10].map((minute) => told(minute, [{ event: 'Fog', to: iso(30) }]));
  expect(changes(reports, 20)).toHaveLength(1);
});

test("it is withdrawn by its source's next list, and by nothing else", () => {
  const reports = [
    told(0, [storm(0, 500)]),
    sample(1, 'cloudy', 'office'),
    told(2, [], 'other'),
    told(9, []),
  ];
  expect(changes(reports, 20)).toEqual([
    [0, 1, true],
    [1, 1, true],
    [9, 0, false],
  ]);
});

test("no alerts does not undo the same source's severe weather", () => {
  expect(summaryOver(2, [sample(0, 'tornado', 'office'), told(1, [])]).flags.severe).toBe(true);
});

test('when its source dies, one with no end goes with it, and any other within a day', () => {
  const reports = [told(0, [storm(0, null, { event: 'Flood' }), storm(0, 9000)])];
  expect([120, 121, 1440, 1441].map((minute) => summaryOver(minute, reports).alerts.length)).toEqual([
    2, 1, 1, 0,
  ]);
  expect(summaryOver(1441, reports)).toMatchObject({ alertsTime: null, flags: { severe: null } });
});

describe('several sources', () => {
  const merged = (...lists) =>
    summaryOver(
      0,
      lists.map((list, index) => told(0, list, `s${index}`)),
    ).alerts;

  test('give an alert once, as the one that grades it has it', () => {
    expect(merged([storm(-30, 60, { severity: null, event: 'ICE STORM WARNING' })], [storm(10, 60)])).toEqual(
      [storm(10, 60)],
    );
    expect(merged([storm(0, 60)], [storm(10, 90)])).toEqual([storm(0, 90)]);
  });

  test('keep apart what is for another time, or of another grade', () => {
    const list = [storm(0, 60), storm(60, 90), storm(0, 200, { severity: 'minor' })];
    expect(merged(list, list)).toEqual(list);
  });
});

test('a look ahead is severe if an alert is in force at any time in it', () => {
  const sent = changes([told(0, [storm(100, 130)])], 140, { windowType: 'ahead', length: 60 });
  expect(sent).toEqual([
    [0, 1, null],
    [41, 1, true],
    [100, 1, true],
    [130, 0, null],
  ]);
});

test('alerts and the nowcast come back with a saved window, and pass through a second one', () => {
  const minutely = [0, 5, 10].map((minute) => ({ time: iso(minute), precipitationRate: 2 }));
  const [before, after, second] = [averager(), averager(), averager()];
  before.receive('', sample(0, { alerts: [storm(0, 20)], forecast: { minutely } }), at(0));
  after.restore(JSON.parse(JSON.stringify(before.save())));
  const [passed] = second.receive('', after.flush(null, at(6))[0].result, at(6));
  expect(passed).toMatchObject({
    alerts: [storm(0, 20)],
    flags: { severe: true },
    forecast: { minutely: minutely.slice(1) },
  });
  expect(second.flush(null, at(20))[0].result).toMatchObject({ alerts: [], flags: { severe: false } });
});

test('lists on topics that take turns do not withdraw each other', () => {
  const running = averager({});
  const take = (minute, topic, alerts) =>
    running.receive('', told(minute, alerts), at(minute), topic, topic)[0].alerts.length;
  const round = (minute, alerts) => [take(minute, 'county', alerts), take(minute, 'coast', [])];
  for (const minute of [0, 5]) round(minute, [storm(0, 90)]);
  expect([round(10, [storm(0, 90)]), round(15, [])].flat()).toEqual([1, 1, 0, 0]);
});
