import { expect, it, vi } from 'vitest';
import { withCache } from '../../src/phrases/cache';

function setUp() {
  const read = vi.fn((text: string) => (text === 'refused' ? null : { text }));
  return { read, cached: withCache(read) };
}

it('reads a repeated text once, even a refused one', () => {
  const { read, cached } = setUp();
  expect(cached('rain')).toBe(cached('rain'));
  expect([cached('refused'), cached('refused')]).toEqual([null, null]);
  expect(read).toHaveBeenCalledTimes(2);
});

it('keeps no long text', () => {
  const { cached } = setUp();
  const text = 'rain '.repeat(100);
  expect(cached(text)).not.toBe(cached(text));
});

it('forgets under a flood of new texts, and then remembers again', () => {
  const cached = withCache((text) => ({ text }));
  const before = cached('rain');
  for (let serial = 0; serial < 300_000; serial++) cached(`rain ${serial}`);
  for (let repeat = 0; repeat < 300; repeat++) cached('rain');
  expect(cached('rain')).not.toBe(before);
  expect(cached('rain')).toBe(cached('rain'));
});
