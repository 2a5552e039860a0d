import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import * as library from '../src';

const { default: WeatherType, Storm, Precipitation, Clouds, CODES } = library;
const original = createRequire(import.meta.url)('weather-type');

const numbersOf = ({ storm, precipitation, clouds }) => [
  storm.level,
  precipitation.level,
  precipitation.duration,
  precipitation.type,
  clouds.level,
];

describe('beside weather-type 0.2.0', () => {
  const falling = ['rain', 'sleet', 'snow', 'hail'].flatMap((type) =>
    ['', 'light ', 'heavy '].flatMap((level) => [level + type, `${level}${type} shower`]),
  );

  it.each([
    ...CODES,
    ...falling,
    'Drizzle',
    'Haze',
    'Overcast',
    'Sunny intervals',
    'Thunder',
    'rain and snow',
  ])('reads %s the same', (text) => {
    const [ours, theirs] = [WeatherType, original.default].map((type) => type.fromString(text).unwrap());
    expect(numbersOf(ours)).toEqual(numbersOf(theirs));
    expect(ours.toCode()).toBe(theirs.toCode());
  });

  it('has every export', () => {
    expect(Object.keys(library)).toEqual(expect.arrayContaining(Object.keys(original)));
  });
});

describe('fromString', () => {
  it.each(['Training', 'No data', 'Windy', '', undefined, 3])('gives None for %s', (text) => {
    expect(WeatherType.fromString(text as string).isNone).toBe(true);
  });

  it('gives a WeatherType that the caller may change', () => {
    const first = WeatherType.fromString('Light rain').unwrap();
    expect(first).toBeInstanceOf(WeatherType);
    first.precipitation.level = 2;
    expect(WeatherType.fromString('Light rain').unwrap().toCode()).toBe('light_rain');
  });
});

it('averages each component, and rounds only when read', () => {
  const mean = WeatherType.average(
    ['Heavy rain', 'Clear'].map((text) => WeatherType.fromString(text).unwrap()),
  );
  expect(mean).toEqual(new WeatherType(new Storm(0), new Precipitation(1, 0.5, 0), new Clouds(1.5)));
  expect(mean.toCode()).toBe('light_rain');
});
