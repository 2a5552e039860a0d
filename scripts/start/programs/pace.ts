import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';

/** Spreads the steps evenly over the duration. Where they fall behind, the flow still gets a turn after each. */
export async function pace<T>(steps: readonly T[], duration: number, take: (step: T) => void): Promise<void> {
  const start = performance.now();
  for (const [index, step] of steps.entries()) {
    const wait = start + (duration * index) / steps.length - performance.now();
    await (wait > 0 ? sleep(wait) : nextTurn());
    take(step);
  }
}
