import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { WarningLog } from '../../../nodes/shared/warning-log';

beforeEach(() => void vi.useFakeTimers({ now: 1e12 }));
afterEach(() => void vi.useRealTimers());

function openLog(quietTime) {
  const logged = [];
  return { logged, log: new WarningLog({ warn: (sentence) => logged.push(sentence) }, quietTime) };
}

test('logs each kind once, however long the node runs', () => {
  const { log, logged } = openLog();
  log.warn('One.');
  log.warn('Two.', 'size');
  vi.setSystemTime(2e12);
  log.warn('One.');
  log.warn('Three.', 'size');
  expect(logged).toEqual(['One.', 'Two.']);
});

test.each([1, -1])('logs a kind again once the clock has moved by the quiet time, times %i', (direction) => {
  const { log, logged } = openLog(1000);
  for (const moved of [0, 999, 1000]) {
    vi.setSystemTime(1e12 + direction * moved);
    log.warn(`After ${moved}.`, 'offline');
  }
  expect(logged).toEqual(['After 0.', 'After 1000.']);
});

test('a flood of different warnings is cut off, but only for the quiet time', () => {
  const { log, logged } = openLog(1000);
  for (let count = 0; count < 500; count++) log.warn(`Number ${count}.`);
  expect(logged).toHaveLength(50);
  vi.advanceTimersByTime(1000);
  log.warn('Another.');
  expect(logged.at(-1)).toBe('Another.');
});
