import { expect, test } from 'vitest';
import { flagsOf } from '../../src/model/flags';
import { createCondition } from '../../src/model/traits';

function flags(traits, measured = {}) {
  return flagsOf(traits && createCondition(traits), {
    precipitationRate: null,
    windSpeed: null,
    ...measured,
  });
}

const on = (...given) => Object.entries(flags(...given)).flatMap(([name, value]) => (value ? [name] : []));

test.each([
  [{ precipitation: 'sleet' }, ['precipitating', 'raining', 'snowing']],
  [{ precipitation: 'hail' }, ['precipitating']],
  [
    { precipitation: 'drizzle', freezing: true, fog: 'mist' },
    ['precipitating', 'raining', 'fog', 'freezing'],
  ],
  [{ precipitation: 'hail', thunder: true }, ['precipitating', 'raining', 'thunder']],
  [{ thunder: true }, ['thunder']],
  [{ aerosol: 'haze' }, []],
  [{ precipitation: 'rain', thunder: true, severe: true, likelihood: 0.7 }, []],
  [{ precipitation: 'rain', fog: 'fog', likelihood: 0.3 }, ['fog']],
  [{ fog: 'fog', likelihood: 0.3 }, []],
])('%j sets %j', (traits, names) => {
  expect(on(traits)).toEqual(names);
});

test('what is not known is null, not false', () => {
  expect(new Set(Object.values(flags(null)))).toEqual(new Set([null]));
  expect(flags({ windy: true })).toMatchObject({ windy: true, raining: null });
  expect(flags({ sky: 'clear' })).toMatchObject({ windy: false, raining: false });
});

test('measurements speak where the condition does not', () => {
  expect(flags(null, { precipitationRate: 0, windSpeed: 10.7 })).toMatchObject({
    raining: false,
    windy: false,
    thunder: null,
  });
  expect(on(null, { precipitationRate: 0.05, windSpeed: 10.8 })).toEqual([
    'precipitating',
    'raining',
    'windy',
  ]);
});

test('a rate overrules a dry condition, but a trace does not', () => {
  expect(on({ sky: 'overcast' }, { precipitationRate: 1 })).toEqual(['precipitating', 'raining']);
  expect(on({ sky: 'overcast' }, { precipitationRate: 0.02 })).toEqual([]);
});
