import { expect, test } from 'vitest';
import { withForecastFor } from '../../src/rules/ahead';
import { at, forecast, iso } from '../support/samples';

const week = forecast(
  0,
  Array.from({ length: 28 }, (_, step) => [step * 6 * 60, 'fog']),
);

test.each([
  ['now', 0, 42],
  ['last', 72, 42],
  ['next', 6, 42],
  ['next', 72, 90],
])('a row about %s %i hours keeps a forecast that lasts it for 12 hours', (when, hours, lastHour) => {
  const rows = [{ field: 'fog', is: 'on', when, minutes: hours * 60 }];
  expect(withForecastFor(rows, week, at(0)).forecast.hourly.at(-1).time).toBe(iso(lastHour * 60));
});
