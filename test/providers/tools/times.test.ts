import fc from 'fast-check';
import { expect, test } from 'vitest';
import { timeOf } from '../../../src/providers/tools/times';

test('reads ISO 8601 text as Date does', () => {
  const offsets = fc.constantFrom('Z', '+00:00', '-03:30', '+0545', '+13:00');
  const holds = fc.property(fc.integer({ min: 1e9, max: 4e12 }), offsets, (time, offset) => {
    const text = new Date(time).toISOString().replace('Z', `789${offset}`);
    expect(timeOf(text)).toBe(Date.parse(text));
  });
  fc.assert(holds, { seed: 1 });
});

test.each([
  '2026-02-29',
  '2026-13-01',
  '2026-03-00',
  '0026-03-10',
  '2026-03-10T24:01',
  '2026-03-10T10:60',
  '2026-03-10T10:00+25:00',
])('%s is no time', (text) => {
  expect(timeOf(text)).toBeNull();
});
