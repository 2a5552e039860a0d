import { describe, expect, test } from 'vitest';
import { CODES } from '../../../src/model/codes';
import { LANGUAGES } from '../../../src/model/languages';
import { CODE_CONDITIONS } from '../../../src/model/traits';
import { toText } from '../../../src/targets/text';
import { outlookText } from '../../../src/targets/text/outlook';
import { dayOf, forecastOf, hourOf, NOON, reportOf } from '../reports';

test.each(LANGUAGES)('%s tells the 23 codes and unknown apart', (language) => {
  const conditions = [...CODES.map((code) => CODE_CONDITIONS[code]), null];
  expect(new Set(conditions.map((condition) => toText({ condition }, { language }))).size).toBe(24);
});

test.each([
  ['en', 'Light rain', 'Chance of heavy snow showers', 'Thunderstorm likely, windy'],
  ['da', 'Let regn', 'Mulighed for kraftige snebyger', 'Sandsynligvis tordenvejr, blæsende'],
  ['de', 'Leichter Regen', 'Starke Schneeschauer möglich', 'Gewitter wahrscheinlich, windig'],
  [
    'es',
    'Lluvia débil',
    'Posibilidad de chubascos fuertes de nieve',
    'Alta probabilidad de tormenta, con viento',
  ],
  ['fr', 'Faible pluie', 'Risque de fortes averses de neige', 'Fort risque d’orage, avec du vent'],
  [
    'it',
    'Pioggia debole',
    'Possibilità di forti rovesci di neve',
    'Alta probabilità di temporale, con vento',
  ],
  ['nb', 'Lett regn', 'Mulighet for kraftige snøbyger', 'Sannsynligvis tordenvær, mye vind'],
  ['nl', 'Lichte regen', 'Kans op zware sneeuwbuien', 'Grote kans op onweer, winderig'],
  ['pl', 'Słaby deszcz', 'Być może silne przelotne opady śniegu', 'Prawdopodobnie burza, wietrznie'],
  [
    'pt',
    'Chuva fraca',
    'Possibilidade de aguaceiros fortes de neve',
    'Alta probabilidade de trovoada, com vento',
  ],
  ['sv', 'Lätt regn', 'Risk för kraftiga snöbyar', 'Troligen åskväder, blåsigt'],
])('%s words strength, likelihood and wind', (language, ...expected) => {
  const texts = [
    { precipitation: 'rain', intensity: 'light' },
    { precipitation: 'snow', intensity: 'heavy', showers: true, likelihood: 0.3 },
    { precipitation: 'rain', thunder: true, likelihood: 0.7, windy: true },
  ].map((traits) => toText(reportOf(traits), { language }));
  expect(texts).toEqual(expected);
});

test.each(['xx', 'constructor'])('refuses the language %s', (language) => {
  expect(() => toText(reportOf(null), { language })).toThrow('one of en, da');
});

describe('the outlook', () => {
  const [CLEAR, OVERCAST, RAIN] = [{ sky: 'clear' }, { sky: 'overcast' }, { precipitation: 'rain' }];
  const outlook = (forecast, options) =>
    outlookText(reportOf(null, forecastOf(forecast)), Date.parse(NOON), { units: 'metric', ...options });
  const steps = (...weather) => ({ hourly: weather.map((traits, index) => hourOf(4 * index, traits)) });

  test.each([
    [steps(CLEAR, CLEAR), 'Clear'],
    [steps(CLEAR, RAIN, CLEAR), 'Clear, then rain'],
    [steps(RAIN, OVERCAST, CLEAR), 'Rain, then clear'],
    [steps(CLEAR, { severe: true }, RAIN), 'Clear, then severe weather'],
    [steps(null, OVERCAST), 'Overcast'],
    [steps(CLEAR, CLEAR, CLEAR, RAIN), 'Clear'],
    [{ hourly: [hourOf(-8, RAIN), hourOf(-2, CLEAR)] }, 'Clear'],
    [{ hourly: [hourOf(-3, RAIN), hourOf(-2, RAIN)] }, null],
    [{ daily: [dayOf('2026-03-10', RAIN, { low: -2, high: 5 })] }, 'Rain (-2 / 5 C)'],
    [{ daily: [dayOf('2026-03-11', RAIN)] }, null],
  ])('case %# reads as the next 12 hours', (forecast, text) => {
    expect(outlook(forecast)).toBe(text);
  });

  test('keeps the capitals of German nouns, and converts temperatures', () => {
    const hourly = [hourOf(0, CLEAR, { temperature: 10 }), hourOf(1, RAIN, { temperature: 5 })];
    expect(outlook({ hourly }, { language: 'de', units: 'imperial' })).toBe('Klar, dann Regen (41 / 50 F)');
  });
});
