import type { ChildProcess } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { vi } from 'vitest';
import { isRunning } from './processes';

const START_LIMIT = 90_000;

/** Repeats the assertions until they hold, and gives what they return. */
export function eventually<T>(assertions: () => T | Promise<T>, timeout = 30_000): Promise<T> {
  return vi.waitFor(assertions, { timeout, interval: 25 });
}

/** Waits on a server, and fails with its log as soon as it ends. */
export async function untilReady(child: ChildProcess, isReady: () => boolean, log: () => string) {
  const limit = Date.now() + START_LIMIT;
  while (!isReady()) {
    if (!isRunning(child) || Date.now() > limit) throw new Error(`It did not start:\n${log()}`);
    await sleep(20);
  }
}
