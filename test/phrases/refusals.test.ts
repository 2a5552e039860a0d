import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readPhrase } from '../../src/phrases';
import { WORD_LISTS } from '../../src/phrases/languages';

it.each([
  'Sunday',
  'Training',
  'Snowden',
  'cloudflare',
  'nessun',
  'torment',
  'notice',
  'grade',
  'tor',
  'sky',
  'Salt and sand',
  'Smoke and mirrors',
  'Clear the cache',
  'all clear',
  'light on',
  'rain on',
  'rain off',
  'Rain: false',
  'rain=1',
  'sensor.rain',
  'Rain sensor offline',
  'Cloud service unavailable',
  'Cloud unavailable',
  'Smoke detected',
  'heat',
  'wet',
  'Sun 12 March',
  'Sun 12:30',
  'Sun 9 am',
  'Cloud 9',
  'Take 5',
  'Purple Rain',
  'Snow White',
  'Thunder Bay',
  'Storm Eunice',
  'Light rain jacket',
  'Heavy Rain is a video game',
  'Very clear instructions',
  'I am in the shower',
  'Will it rain tomorrow',
  'Rain rate 5 mm',
  'Snow depth 12 cm',
  'Nedbørsmængde',
  'Alles klar',
  'Der Regenschirm ist kaputt',
  'Дождь',
  '__proto__',
  '42',
  '',
])('refuses "%s"', (text) => {
  expect(readPhrase(text)).toBeNull();
});

it('reads up to 2,000 characters and no more', () => {
  expect(readPhrase('rain'.padEnd(2000))).not.toBeNull();
  expect(readPhrase('rain'.padEnd(2001))).toBeNull();
});

it.each(['rains', 'regens', 'snows', 'a', 'after the ', 'unknown ', 'no ', '9', 'ﷺ'])(
  'ends on a flood of "%s"',
  (piece) => {
    expect(readPhrase(`${piece.repeat(1999 / piece.length)}x`)).toBeNull();
  },
);

it('gives finite numbers or nothing for any jumble of its words', () => {
  const words = Object.values(WORD_LISTS).map((list) =>
    Object.values(list.words).join().replace(/[~*-]/g, '').split(/,\s*/),
  );
  const marks = fc.oneof(
    fc.constantFrom(',', '.', '%', '0', '150%', '9'.repeat(400)),
    fc.string({ unit: 'binary' }),
  );
  const jumble = fc
    .constantFrom(...words)
    .chain((list) =>
      fc.array(fc.oneof({ arbitrary: fc.nat(list.length - 1).map((at) => list[at]), weight: 5 }, marks)),
    );
  fc.assert(
    fc.property(jumble, fc.constantFrom(' ', ''), (pieces, gap) => {
      const condition = readPhrase(pieces.join(gap))?.condition;
      expect(
        Object.values(condition ?? {}).filter((value) => value === undefined || Number.isNaN(value)),
      ).toEqual([]);
      expect(condition?.likelihood ?? 1).toBeGreaterThan(0);
      expect(condition?.likelihood ?? 1).toBeLessThanOrEqual(1);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
