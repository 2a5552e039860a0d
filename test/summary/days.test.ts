import { expect, test } from 'vitest';
import { parse } from '../../src';
import { daysFromHours } from '../../src/summary/days';
import { stepsOf } from '../../src/summary/steps';
import { forecast, iso } from '../support/samples';

function days(hours, zone, fieldsAt, step = 1) {
  const steps = Array.from({ length: hours / step }, (_, index) => [
    index * step * 60,
    fieldsAt(index * step),
  ]);
  return daysFromHours(stepsOf(forecast(0, steps).forecast.hourly), zone);
}

test('a day has its extremes, its sum and its prevailing weather', () => {
  const [first, second] = days(48, 'UTC', (hour) => ({
    condition: hour >= 24 && hour < 40 ? 'light snow' : 'clear',
    temperature: hour,
    precipitation: hour >= 24 && hour < 40 ? 0.5 : 0,
    precipitationProbability: hour === 30 ? 90 : 10,
  }));
  expect(first).toMatchObject({
    date: '2026-05-04',
    code: 'clear',
    low: 0,
    high: 23,
    precipitation: 0,
    isDay: true,
  });
  expect(second).toMatchObject({
    code: 'light_snow',
    precipitation: 8,
    precipitationProbability: 90,
    time: iso(1440),
  });
  expect(second).not.toHaveProperty('sources');
});

test('days are local, and a step over midnight is shared out', () => {
  const [evening, whole] = days(30, '-04:30', () => ({ precipitation: 6 }), 6);
  expect(evening).toMatchObject({ date: '2026-05-03', precipitation: 4.5 });
  expect(whole).toMatchObject({ date: '2026-05-04', precipitation: 24, time: iso(270) });
});

test('a last day that ends in the morning is left out', () => {
  expect(days(30, 'UTC', () => 'clear').map(({ date }) => date)).toEqual(['2026-05-04']);
  expect(days(3, 'UTC', () => 'clear')).toHaveLength(1);
});

test("a provider's day with no condition gets that of its hours, and keeps its own values", () => {
  const hourly = Array.from({ length: 24 }, (_, hour) => ({
    time: iso(hour * 60),
    condition: 'fog',
    temperature: 5,
  }));
  const { val } = parse({ forecast: { hourly, daily: [{ date: '2026-05-04', high: 9 }] } }, { now: iso(0) });
  expect(val.forecast.daily).toMatchObject([{ code: 'fog', flags: { fog: true }, high: 9, low: 5 }]);
});
