import { expect, test } from 'vitest';
import { checkbox, choice, number, readConfig, text } from '../../../nodes/shared/settings';

const SETTINGS = {
  size: number('Size', 5, { min: 0, max: 9 }),
  mode: choice('Mode', ['calm', 'wild']),
  loud: checkbox('Loud', true),
  place: text('Place', 'home'),
};

test('what is absent or blank takes its default', () => {
  expect(readConfig(SETTINGS, { size: ' ', place: '' })).toEqual({
    size: 5,
    mode: 'calm',
    loud: true,
    place: 'home',
  });
});

test("the editor's text becomes values, and zero and false are values", () => {
  expect(readConfig(SETTINGS, { size: '0', loud: false })).toMatchObject({ size: 0, loud: false });
  expect(readConfig(SETTINGS, { size: '2,5', loud: 'false' })).toMatchObject({ size: 2.5, loud: false });
});

test.each([
  [{ size: 10 }, 'Size must be a number from 0 to 9.'],
  [{ mode: 'mild' }, 'Mode must be one of calm, wild.'],
  [{ place: {} }, 'Place must be text.'],
])('%j is refused', (saved, reason) => {
  expect(() => readConfig(SETTINGS, saved)).toThrow(reason);
});
