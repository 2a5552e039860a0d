import { expect, test } from 'vitest';
import { at, averager, forecast, iso, sample } from '../support/samples';

const hours = (fields) =>
  forecast(
    0,
    [0, 60, 120, 180].map((minute) => [minute, fields]),
    'model',
  );
/** Steps of that many minutes, with these rates. */
const nowcast = (rates, step = 5, source = 'radar') =>
  sample(
    0,
    {
      forecast: {
        minutely: rates.map((precipitationRate, index) => ({ time: iso(index * step), precipitationRate })),
      },
    },
    source,
  );

function ahead(length, reports, minute = 0) {
  const running = averager({ windowType: 'ahead', length });
  for (const report of reports) running.receive('', report, at(0));
  return running.flush(null, at(minute))[0].result;
}

const WET = { condition: 'rain', precipitation: 6, precipitationProbability: 80 };
const DRY_HALF_HOUR = nowcast([0, 0.05, 0, 0, 0, 0]);

test("a nowcast tells when it begins, in another source's dry hours, and whether it is snow", () => {
  const summary = ahead(30, [
    hours({ condition: 'cloudy', precipitation: 0, temperature: -3 }),
    nowcast([0, 0, 6, 6, 6, 6]),
  ]);
  expect(summary).toMatchObject({
    code: 'heavy_snow',
    flags: { snowing: true, raining: false },
    precipitationStart: iso(10),
    precipitation: 2,
    temperature: -3,
  });
});

test('a dry nowcast overrules wet hours as far as it reaches', () => {
  expect(ahead(30, [hours(WET), DRY_HALF_HOUR])).toMatchObject({
    code: 'heavy_clouds',
    flags: { precipitating: false },
    precipitation: 0,
  });
  expect(ahead(120, [hours(WET), DRY_HALF_HOUR])).toMatchObject({
    precipitationStart: iso(30),
    precipitation: 9,
    precipitationRate: 4.5,
  });
});

test('alone, it answers a short look ahead, and says no to nothing beyond its end', () => {
  expect(ahead(30, [DRY_HALF_HOUR])).toMatchObject({
    flags: { precipitating: false },
    warnings: [],
    sources: [{ source: 'radar' }],
  });
  expect(ahead(40, [DRY_HALF_HOUR]).flags.precipitating).toBeNull();
  expect(ahead(40, [nowcast([0, 1])]).flags.precipitating).toBe(true);
});

test('it holds until much newer hours come, and for two hours at most', () => {
  const reports = [hours(WET), nowcast(Array(48).fill(0))];
  const overtaken = { flags: { precipitating: true }, forecast: { minutely: [] } };
  expect(ahead(30, reports, 120).flags.precipitating).toBe(false);
  expect(ahead(30, reports, 121)).toMatchObject(overtaken);

  const running = averager({ windowType: 'ahead', length: 30 });
  for (const report of reports) running.receive('', report, at(0));
  const withHoursOf = (minute) => running.receive('', { ...hours(WET), time: iso(minute) }, at(minute))[0];
  expect(withHoursOf(45).flags.precipitating).toBe(false);
  expect(withHoursOf(46)).toMatchObject(overtaken);
});

test('of two, the one with the shorter steps is taken', () => {
  expect(ahead(30, [nowcast([3, 3, 3], 15, 'a model'), DRY_HALF_HOUR]).flags.precipitating).toBe(false);
});

test('a forecast window has its low and high, and the daylight of its start', () => {
  const steps = [8, 3, 5, -9].map((temperature, hour) => [hour * 60, { temperature, isDay: hour === 0 }]);
  expect(ahead(180, [forecast(0, steps)])).toMatchObject({ low: 3, high: 8, isDay: true });
});
