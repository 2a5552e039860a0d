import { describe, expect, it } from 'vitest';
import { NO_DATA } from '../../src/model/condition';
import { readPhrase } from '../../src/phrases';
import { WORD_LISTS } from '../../src/phrases/languages';
import { digest } from './read';

describe('with no language given', () => {
  it.each([
    ['kräftige Schneeregenschauer', 'Heavy sleet showers'],
    ['Gewitter ohne Niederschlag', 'Thunder'],
    ['bruine verglaçante', 'Freezing drizzle'],
    ['pas de pluie, ciel couvert', 'Overcast'],
    ['posibles chubascos débiles', 'Chance of light rain showers'],
    ['tormenta de arena', 'Dust, windy'],
    ['deboli nevicate', 'Light snow'],
    ['banchi di nebbia', 'Fog'],
    ['kans op onweersbuien', 'Chance of thunderstorm'],
    ['lichte natte sneeuw', 'Light sleet'],
    ['neve com vento', 'Snow, windy'],
    ['aguaceiros fortes', 'Heavy rain showers'],
    ['przelotny deszcz', 'Rain showers'],
    ['przelotna mgła', 'Fog'],
    ['grad', 'Hail'],
    ['underkylt regn', 'Freezing rain'],
    ['mycket moln', 'Overcast'],
    ['lette sluddbyger', 'Light sleet showers'],
    ['lettskyet', 'A few clouds'],
    ['kraftige haglbyger', 'Heavy hail showers'],
    ['meist wolkig', 'Mostly cloudy'],
    ['brouillard de glace', 'Freezing fog'],
    ['nublado, lluvia reciente', 'Cloudy'],
    ['perioden met sneeuw', 'Snow'],
    ['hipótese de chuva', 'Chance of rain'],
    ['momentami mgliście', 'Fog'],
    ['rimtåge', 'Freezing fog'],
  ])('%s is %s', (text, expected) => {
    expect(digest(text)).toBe(expected);
  });
});

describe('a word of several languages', () => {
  it('is read in the language that explains the rest', () => {
    expect(digest('storm and rain')).toBe('Thunderstorm');
    expect(digest('storm och regn')).toBe('Rain, windy');
  });

  it('is read in the given language, and else in English', () => {
    expect([digest('storm'), digest('storm', 'sv')]).toEqual(['Thunderstorm', 'Windy']);
    expect([digest('mist'), digest('mist', 'nl')]).toEqual(['Mist', 'Fog']);
  });

  it('needs the language where it seldom means weather', () => {
    expect(readPhrase('take')).toBeNull();
    expect(digest('take', 'nb')).toBe('Fog');
  });
});

it('still reads other languages when one is given', () => {
  expect(digest('partlycloudy', 'de')).toBe('Partly cloudy');
});

it.each([
  'unavailable',
  'N/A',
  'No data',
  'nicht verfügbar',
  'indisponible',
  'sin datos',
  'sconosciuto',
  'onbekend',
  'sem informação',
  'brak danych',
  'okänt',
  'ukjent',
  'ukendt',
])('%s is no data', (text) => {
  expect(readPhrase(text)).toBe(NO_DATA);
});

describe.each(Object.entries(WORD_LISTS))('the word list for %s', (_, { words }) => {
  const entries = Object.values(words).flatMap((list) => list.split(',').map((entry) => entry.trim()));

  it('has only lower-case words and their marks', () => {
    expect(entries.filter((entry) => !/^~?\p{Ll}+[*-]?( \p{Ll}+[*-]?)*$/u.test(entry))).toEqual([]);
  });

  it('gives no entry twice', () => {
    const bare = entries.map((entry) => entry.replace(/[~*]/g, ''));
    expect(bare.filter((entry, index) => bare.indexOf(entry) !== index)).toEqual([]);
  });
});
