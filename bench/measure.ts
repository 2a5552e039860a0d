export const MEGABYTE = 1_000_000;
/** Other people's recordings, which are kept outside the project. */
export const CASES = '../shared/cases';

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/** In microseconds. */
export async function timeOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) * 1000;
}

/** In microseconds, for one run of the work. Unlike the wall clock, it leaves out other programs' turns. */
export function cpuTimeOf(work: () => unknown, runs = 1): number {
  const start = process.cpuUsage();
  for (let run = 0; run < runs; run++) work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / runs;
}

/**
 * The median of each contestant's measurements. They take turns, so that what else the machine does hits all
 * alike, and the first quarter of the rounds only warms them up.
 */
export async function inTurns<Name extends string>(
  rounds: number,
  contestants: Record<Name, () => number | Promise<number>>,
): Promise<Record<Name, number>> {
  const names = Object.keys(contestants) as Name[];
  const results = names.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, name] of names.entries()) results[index]!.push(await contestants[name]());
  }
  const medians = names.map((name, index) => [name, median(results[index]!.slice(rounds >> 2))]);
  return Object.fromEntries(medians) as Record<Name, number>;
}

/** In bytes, after collecting garbage. */
export function heapInUse(): number {
  gc!();
  gc!();
  return process.memoryUsage().heapUsed;
}
