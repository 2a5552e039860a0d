import { describe, expect, test } from 'vitest';
import { Clouds, CODES, Precipitation, Storm, WeatherType } from '../../src';
import { codeOf } from '../../src/model/condition';
import { CODE_CONDITIONS } from '../../src/model/traits';

const type = (storm, level, duration, kind, clouds) =>
  new WeatherType(new Storm(storm), new Precipitation(level, duration, kind), new Clouds(clouds));

describe('toCode', () => {
  test.each([
    [[1, 0, 0, 0, 0], 'thunderstorm'],
    [[0, 2, 1, 3, 3], 'heavy_hail'],
    [[0, 1, 0, 2, 5], 'light_snow_showers'],
    [[0.4, 1.4, 0.6, 0.6, 2], 'light_sleet'],
    [[0, 0.4, 1, 2, 4.4], 'mist'],
    [[-3, 99, 99, -1, 0], 'heavy_rain'],
    [[0, 0, 0, 0, 99], 'fog'],
    [[NaN, NaN, NaN, NaN, NaN], 'clear'],
  ])('rounds and clamps %j to %s', (numbers, code) => {
    expect(type(...numbers).toCode()).toBe(code);
  });

  test('each of the 23 codes stands for a Condition that has it', () => {
    expect(new Set(CODES).size).toBe(23);
    expect(CODES.map((code) => codeOf(CODE_CONDITIONS[code]))).toEqual(CODES);
  });

  test('components that do not apply give None', () => {
    expect(new Storm(0.4).toCode().isNone).toBe(true);
    expect(new Precipitation(0, 1, 1).toCode().unwrapOr('dry')).toBe('dry');
    expect(new Storm(0.5).toCode().unwrap()).toBe('thunderstorm');
  });
});

test('each boolean reader is true for its own level alone', () => {
  const trueOf = (component, readers) => readers.filter((reader) => component[reader]());
  const skies = ['isClear', 'isBroken', 'isLight', 'isHeavy', 'isMist', 'isFog'];
  expect(skies.map((_, level) => trueOf(new Clouds(level + 0.3), skies))).toEqual(
    skies.map((name) => [name]),
  );
  const readers = [
    'isApplicable',
    'isLight',
    'isHeavy',
    'isShowers',
    'isSteady',
    'isRain',
    'isSleet',
    'isSnow',
    'isHail',
  ];
  expect(trueOf(new Precipitation(1, 0, 1), readers)).toEqual([
    'isApplicable',
    'isLight',
    'isShowers',
    'isSleet',
  ]);
  expect(trueOf(new Precipitation(2, 1, 3), readers)).toEqual([
    'isApplicable',
    'isHeavy',
    'isSteady',
    'isHail',
  ]);
  expect(trueOf(new Precipitation(0, 0, 2), readers)).toEqual(['isShowers', 'isSnow']);
});

test('average is the mean of each component', () => {
  const mean = WeatherType.average([type(0, 2, 1, 2, 3), type(0, 0, 0, 0, 0)]);
  expect(mean).toEqual(type(0, 1, 0.5, 1, 1.5));
  expect(mean.toCode()).toBe('light_sleet');
  expect(() => WeatherType.average([])).toThrow('at least one');
});
