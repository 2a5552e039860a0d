import { describe, expect, test } from 'vitest';
import { toHomeAssistant } from '../../src';
import { sample, summaryOver } from '../support/samples';

/** One source, from minutes and phrases. */
function hour(phrases, options = {}) {
  return summaryOver(
    60,
    Object.entries(phrases).map(([minute, phrase]) => sample(Number(minute), phrase)),
    options,
  );
}

describe('prevailing', () => {
  test.each([
    ['exactly the wet share is wet', { 0: 'light rain', 24: 'clear' }, 'light_rain'],
    ['a minute less is dry, under the mean cloud', { 0: 'light rain', 23: 'clear' }, 'broken_clouds'],
    [
      'kinds of precipitation are wet together',
      { 0: 'light rain', 10: 'light snow', 25: 'clear' },
      'light_snow',
    ],
    ['a tie goes to the more significant', { 0: 'light rain', 30: 'light snow' }, 'light_snow'],
    ['the level is of the winning type alone', { 0: 'light rain', 35: 'heavy snow' }, 'light_rain'],
    ['short thunder does not name the hour', { 0: 'thunderstorm', 15: 'rain' }, 'heavy_rain'],
    ['long thunder does', { 0: 'thunderstorm', 30: 'clear' }, 'thunderstorm'],
    ['fog and mist reach the share together', { 0: 'fog', 10: 'mist', 25: 'clear' }, 'mist'],
    ['short fog counts as overcast', { 0: 'fog', 20: 'clear' }, 'broken_clouds'],
    ['a chance counts by its likelihood', { 0: 'chance of light rain' }, 'light_clouds'],
    ['likely rain is wet', { 0: 'light rain likely' }, 'light_rain'],
    ['short rain among words with no sky is short', { 0: 'light rain', 6: 'windy' }, 'light_clouds'],
  ])('%s', (_, phrases, code) => {
    expect(hour(phrases).code).toBe(code);
  });

  test.each([
    [{ 0: 'lightning', 40: 'clear' }, 'lightning'],
    [{ 0: 'heavy rain', 40: 'clear' }, 'pouring'],
    [{ 0: 'heavy rain', 20: 'light rain' }, 'rainy'],
    [{ 0: 'freezing rain', 15: 'rain', 30: 'clear' }, 'snowy-rainy'],
    [{ 0: 'freezing rain', 10: 'rain' }, 'rainy'],
    [{ 0: 'windy' }, 'windy'],
    [{ 0: 'smoke' }, 'exceptional'],
  ])('keeps what the code cannot say: %j is %s', (phrases, word) => {
    expect(toHomeAssistant(hour(phrases)).condition).toBe(word);
  });

  test('haze stays haze, and does not hide fog', () => {
    expect(hour({ 0: 'haze', 30: 'clear' }).text).toBe('Haze');
    expect(hour({ 0: 'haze', 25: 'fog' }).text).toBe('Fog');
  });

  test('the wet share is a setting', () => {
    expect(hour({ 0: 'light rain', 6: 'clear' }, { wetShare: 0.1 }).code).toBe('light_rain');
    expect(hour({ 0: 'clear' }, { wetShare: 0 }).code).toBe('clear');
  });
});

test('the other methods', () => {
  const phrases = { 0: 'heavy rain', 30: 'hail', 59: 'heavy rain' };
  expect(hour(phrases).code).toBe('heavy_rain');
  expect(hour(phrases, { method: 'mean' }).code).toBe('heavy_sleet');
  expect(hour(phrases, { method: 'worst' }).code).toBe('heavy_hail');
});

test('shares and the worst code', () => {
  expect(hour({ 0: 'clear', 45: 'fog' })).toMatchObject({ worst: 'fog', shares: { clear: 0.75, fog: 0.25 } });
});

describe('a gauge', () => {
  const gauge = (minute, rate) => sample(minute, { precipitationRate: rate }, 'gauge');

  test('votes wet while it measures rain', () => {
    expect(summaryOver(60, [gauge(0, 1), sample(0, 'overcast')])).toMatchObject({
      code: 'light_rain',
      agreement: 0.5,
    });
    expect(summaryOver(60, [gauge(0, 9), gauge(30, 0)]).code).toBe('heavy_rain');
  });

  test('has no vote while dry', () => {
    expect(summaryOver(60, [gauge(0, 0), sample(0, 'light snow')])).toMatchObject({
      code: 'light_snow',
      agreement: null,
    });
  });

  test('does not turn five minutes into the whole window, nor guess the sky', () => {
    expect(summaryOver(60, [gauge(0, 0), gauge(55, 1)])).toMatchObject({
      code: 'unknown',
      condition: null,
      flags: { raining: true },
    });
  });

  test('with only a counter is raining for 25 minutes after a first tip', () => {
    const counts = (until) =>
      Array.from({ length: until + 1 }, (_, minute) =>
        sample(minute, { precipitationTotal: minute < 5 ? 7 : 7.2 }),
      );
    expect([4, 5, 29, 30].map((until) => summaryOver(until, counts(until)).flags.raining)).toEqual([
      false,
      true,
      true,
      false,
    ]);
  });
});
