import { describe, expect, it } from 'vitest';
import { CODES } from '../../src/model/codes';
import { codeOf, type Condition } from '../../src/model/condition';
import { type Language, LANGUAGES } from '../../src/model/languages';
import { CODE_CONDITIONS, createCondition, LIKELIHOOD, type Traits } from '../../src/model/traits';
import { readPhrase } from '../../src/phrases';
import {
  HOME_ASSISTANT_CONDITIONS,
  homeAssistantCondition,
} from '../../src/targets/home-assistant/condition';
import { toText } from '../../src/targets/text';
import { codeFor, conditionOf } from './read';

it.each(CODES)('reads the code %s, also as words', (code) => {
  expect(conditionOf(code)).toEqual(CODE_CONDITIONS[code]);
  expect(codeFor(code.toUpperCase().replaceAll('_', ' '))).toBe(code);
});

it.each(HOME_ASSISTANT_CONDITIONS)("gives Home Assistant's %s back", (word) => {
  expect(homeAssistantCondition(readPhrase(word)!)).toBe(word);
});

const SKIES = [
  'clear',
  'mostly-clear',
  'partly-sunny',
  'partly-cloudy',
  'mostly-cloudy',
  'cloudy',
  'overcast',
] as const;

const FALLING: Traits[] = [
  { precipitation: 'drizzle' },
  { precipitation: 'drizzle', freezing: true },
  { precipitation: 'flurries' },
  { precipitation: 'rain', freezing: true },
  { precipitation: 'rain', thunder: true },
  ...(['rain', 'sleet', 'snow', 'hail'] as const).flatMap((precipitation) => [
    { precipitation },
    { precipitation, showers: true },
  ]),
];

const SUBJECTS: Traits[] = [
  ...SKIES.map((sky) => ({ sky })),
  ...FALLING.flatMap((traits): Traits[] => [
    traits,
    { ...traits, intensity: 'light' },
    { ...traits, intensity: 'heavy' },
  ]),
  { thunder: true },
  { fog: 'fog' },
  { fog: 'fog', freezing: true },
  { fog: 'mist' },
  { aerosol: 'haze' },
  { aerosol: 'smoke' },
  { aerosol: 'dust' },
  { severe: true },
  { unusual: true },
  {},
];

const PLAIN = SUBJECTS.map((traits) => createCondition(traits));

const QUALIFIED = PLAIN.flatMap((condition) =>
  [1, LIKELIHOOD.chance, LIKELIHOOD.likely].flatMap((likelihood) =>
    [false, true].map((windy) => ({ ...condition, likelihood, windy })),
  ),
);

const SHARED_WORDS = { nl: ['Mist'], nb: ['Dis'], da: ['Dis'] };

describe.each(LANGUAGES)('descriptions in %s', (language) => {
  function misread(
    conditions: Condition[],
    aspectOf: (condition: Condition | null) => unknown,
    given?: Language,
  ) {
    return conditions.flatMap((condition) => {
      const text = toText({ condition }, { language });
      const weather = readPhrase(text, given);
      return weather && aspectOf(weather.condition) === aspectOf(condition) ? [] : [text];
    });
  }

  it('read back as the same code', () => {
    expect(misread(QUALIFIED, codeOf, language)).toEqual([]);
  });

  it('do so with no language given, unless an earlier language has the word', () => {
    expect(misread(PLAIN, codeOf)).toEqual(SHARED_WORDS[language] ?? []);
  });

  it('keep their wind and likelihood where something falls', () => {
    const wet = QUALIFIED.filter(({ level }) => level > 0);
    expect(misread(wet, (condition) => `${condition?.windy} ${condition?.likelihood}`, language)).toEqual([]);
  });
});
