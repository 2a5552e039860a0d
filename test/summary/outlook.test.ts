import { expect, test } from 'vitest';
import { at, averager, forecast, iso, minuteOf, play, sample } from '../support/samples';

const DRY = { condition: 'clear', precipitation: 0 };
const WET = { condition: 'light rain', precipitation: 2 };

/** A day of hourly steps, dry but for those given by their hour. */
const day = (hours = {}, source = 'a', length = 24) =>
  forecast(
    0,
    Array.from({ length }, (_, hour) => [hour * 60, hours[hour] ?? DRY]),
    source,
  );

function ahead(reports, settings = {}, minute = 30) {
  const running = averager({ windowType: 'ahead', length: 360, ...settings });
  return reports.map((report) => running.receive('', report, at(minute))).at(-1)[0];
}

test('tells whether, how much and when', () => {
  expect(ahead([day({ 4: WET, 6: WET })])).toMatchObject({
    time: iso(30),
    from: iso(30),
    to: iso(390),
    flags: { precipitating: true, raining: true },
    precipitation: 3,
    precipitationStart: iso(240),
    worst: 'light_rain',
    coverage: 1,
  });
});

test('says no when the rain comes later', () => {
  expect(ahead([day({ 7: WET })])).toMatchObject({
    code: 'clear',
    flags: { precipitating: false },
    precipitation: 0,
    precipitationStart: null,
    warnings: [],
  });
});

test.each([
  [{ condition: 'rain likely' }, true],
  [{ condition: 'chance of rain', precipitation: 0.3 }, false],
  [{ condition: 'cloudy', precipitationProbability: 70 }, true],
  [{ condition: 'cloudy', precipitationProbability: 30 }, false],
  [{ precipitation: 0.4 }, true],
])('a step of %j is rain: %s', (step, isRain) => {
  expect(ahead([day({ 2: step })]).flags.raining).toBe(isRain);
});

test('with no forecast the answer is null, not no', () => {
  expect(ahead([sample(30, 'clear')])).toMatchObject({
    code: 'unknown',
    flags: { precipitating: null },
    precipitation: null,
    warnings: [expect.stringContaining('hourly forecast')],
  });
});

test('a forecast that is too short can say yes, but not no', () => {
  expect(ahead([day({}, 'a', 3)])).toMatchObject({
    flags: { raining: null },
    precipitation: null,
    coverage: 0.417,
  });
  expect(ahead([day({ 1: WET }, 'a', 3)]).flags.raining).toBe(true);
});

test('any forecast may say yes in a blend, and only the first by priority', () => {
  const reports = [day({}, 'a'), day({ 2: WET }, 'b')];
  expect(ahead(reports)).toMatchObject({ flags: { raining: true }, precipitation: 1 });
  expect(ahead(reports, { combine: 'priority', sources: ['a'] }).flags.raining).toBe(false);
});

test('the rest of today ends at local midnight', () => {
  const settings = { windowType: 'today', timeZone: 'Europe/Berlin' };
  expect(ahead([day({ 22: WET })], settings)).toMatchObject({ to: iso(22 * 60), flags: { raining: false } });
  expect(ahead([day({ 21: WET })], settings).flags.raining).toBe(true);
});

test('the answer follows the clock, until the forecast is too old', () => {
  const sent = play(
    averager({ windowType: 'ahead', length: 60, sendOn: 'change', method: 'worst' }),
    [day({ 3: WET })],
    0,
    800,
  );
  expect(sent.map(({ time, flags }) => [minuteOf(time), flags.raining])).toEqual([
    [0, false],
    [121, true],
    [240, false],
    [721, null],
  ]);
});
