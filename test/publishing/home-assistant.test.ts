import { expect, test } from 'vitest';
import { summaryOf } from '../support/published';
import { at, iso, NOON, observed, publisherOf } from './support';

const SETTINGS = { homeAssistant: true };
const stateIn = (retained) => JSON.parse(retained['weather/garden/homeassistant/metric']);
const componentsIn = (retained) =>
  JSON.parse(retained['homeassistant/device/weather_garden/config']).components;

/** The totals that Home Assistant is shown for reports that are ten minutes apart. */
function totalsFor(reportAt, values, { take, retained } = publisherOf(SETTINGS), start = 0) {
  return values.map((value, index) => {
    const minutes = start + 10 * index;
    take(reportAt(minutes, value), at(minutes));
    return stateIn(retained).precipitation_total;
  });
}

const gauge = (minutes, precipitationTotal) =>
  observed('unknown', minutes, { precipitationTotal, humidity: 90 });
const average = (minutes, [precipitationTotal, precipitation, precipitationToday = null]) =>
  summaryOf('rain', { time: iso(minutes), precipitationTotal, precipitation, precipitationToday });

test.each([
  ['a glitch to zero', [500, 501, 0, 502], [0, 1, 1, 2]],
  ['a glitch upward', [500, 1700, 500, 501], [0, 0, 0, 1]],
  ['a reset', [500, 501, 0, 1], [0, 1, 1, 2]],
  ['a missing reading', [500, null, 502], [0, null, 2]],
])('the total of a gauge is what fell, through %s', (_name, readings, totals) => {
  expect(totalsFor(gauge, readings)).toEqual(totals);
});

// Each Summary has a total, and the rain of its window and perhaps of the day.
// prettier-ignore
test.each([
  ['a new average node that begins far higher', [[3, 0], [4, 1], [500, 0], [501, 1]], [0, 1, 1, 2]],
  ['a new average node that begins a little higher', [[3, 0], [4, 1], [40, null], [42, 2]], [0, 1, 1, 3]],
  ['a new average node on a day that has had rain', [[3, 0, 6], [4, 1, 7], [40, null, 7], [42, 2, 9]], [0, 1, 1, 3]],
  ['rain that is confirmed after it has left the window', [[3, 0, 6], [3, 0, 6], [23, 0, 26]], [0, 0, 20]],
  ['a new average node that begins lower', [[500, 0], [501, 1], [0, 0], [1, 1]], [0, 1, 1, 2]],
  ['rain that is learned late', [[3, 0], [3, 0], [43, 2]], [0, 0, 40]],
  ['a power cut that sets it back', [[3, 0], [5, 2], [4, 1], [6, 3]], [0, 2, 2, 3]],
])('the total of Summaries is what fell, through %s', (_name, readings, totals) => {
  expect(totalsFor(average, readings)).toEqual(totals);
});

test("the state topic keeps the source's total, which the sensor of an earlier release may still be reading", () => {
  const publishing = publisherOf(SETTINGS);
  expect(totalsFor(gauge, [500], publishing)).toEqual([0]);
  expect(JSON.parse(publishing.retained['weather/garden/homeassistant/state']).precipitation_total).toBe(500);
});

test('the count goes on after a restart, and says that it has begun anew if its file was lost', () => {
  const first = publisherOf(SETTINGS);
  totalsFor(gauge, [500, 502], first);
  const after = (saved) => {
    const next = publisherOf(SETTINGS, {}, { saved, retained: { ...first.retained }, now: at(15) });
    return [...totalsFor(gauge, [503], next, 20), stateIn(next.retained).precipitation_total_since];
  };
  expect([first.save(), null].map(after)).toEqual([
    [3, iso(0)],
    [1, iso(15)],
  ]);
  expect(componentsIn(first.retained).precipitation_total).toMatchObject({
    state_class: 'total',
    last_reset_value_template: expect.stringContaining('precipitation_total_since'),
  });
});

test('unused entities are removed, stay away after a new connection, and return with a value', () => {
  const { publisher, take, connect, retained } = publisherOf(SETTINGS);
  take(observed('fog', 0, { pm25: 8, pm10: 14 }));
  take(observed('fog', 0, { pm10: 14 }));
  expect(publisher.removeUnusedEntities('garden', NOON)).toEqual(['pm25']);
  connect();
  expect(componentsIn(retained).pm25).toEqual({ platform: 'sensor' });
  expect(componentsIn(retained).pm10).toHaveProperty('unique_id');
  take(observed('fog', 0, { pm25: 8 }));
  expect(componentsIn(retained).pm25).toHaveProperty('unique_id');
});

test('no entity counts as unused while the weather is stale', () => {
  const { publisher, groups, take } = publisherOf(SETTINGS);
  take(observed('fog', 0, { pm25: 8 }));
  groups.tick(at(121));
  expect(() => publisher.removeUnusedEntities('garden', at(121))).toThrow('no fresh weather');
});
