import { expect, test } from 'vitest';
import { lineOf, readJournal } from '../../../nodes/shared/storage/journal-lines';

const many = Array.from({ length: 200 }, (_, at) => ({ place: 'Łódź', at }));

test('plain and compressed lines are read in order, less those of another snapshot', () => {
  const lines = [
    lineOf('a', '[1]'),
    lineOf('a', JSON.stringify(many)),
    lineOf('b', '[2]'),
    lineOf('a', '[3]'),
  ];
  expect(lines[1].length).toBeLessThan(JSON.stringify(many).length / 4);
  expect(readJournal(lines.join(''), 'a')).toEqual({ entries: [1, ...many, 3], isDamaged: false });
});

test('the stored form of a compressed line opens', () => {
  expect(readJournal('{"after":"a","deflated":"izbUMYoFAA=="}\n', 'a').entries).toEqual([1, 2]);
});

test('a damaged compressed line keeps what came before it', () => {
  const text = `${lineOf('a', '[1]')}{"after":"a","deflated":"////"}\n`;
  expect(readJournal(text, 'a')).toEqual({ entries: [1], isDamaged: true });
});
