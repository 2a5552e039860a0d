import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Keeper } from '../../../nodes/publish/keeper';
import { DAY, MINUTE } from '../../../src/model/time';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => void vi.useRealTimers());

function keeperOf(size) {
  const writes = [];
  const file = { replace: async (text) => writes.push(text.length) };
  const saved = { places: ['x'.repeat(size)] };
  return { writes, keeper: new Keeper(file, () => saved, expect.unreachable) };
}

test.each([2000, 50_000, 3_000_000])(
  'a file of %i bytes that changes each minute costs little',
  async (size) => {
    const { writes, keeper } = keeperOf(size);
    for (let time = 0; time < DAY; time += MINUTE) {
      keeper.onChange(true);
      await vi.advanceTimersByTimeAsync(MINUTE);
    }
    expect(writes.length).toBeGreaterThan(2);
    expect(writes.reduce((sum, each) => sum + each)).toBeLessThan(12_100_000 + size);
  },
);

test('a vital change is written at once when others must wait, and closing writes the rest', async () => {
  const { writes, keeper } = keeperOf(100_000);
  const counts = [];
  for (const isVital of [false, false, true, false]) {
    keeper.onChange(isVital);
    await vi.advanceTimersByTimeAsync(1000);
    counts.push(writes.length);
  }
  await keeper.close();
  expect([...counts, writes.length]).toEqual([1, 1, 2, 2, 3]);
  expect(vi.getTimerCount()).toBe(0);
});
