import { cpus } from 'node:os';
import { inOwnProcess } from './child';
import { type Figure, holds, lineOf } from './figure';

/** Real work comes first. Each is loaded only in its own process. */
const BENCHMARKS: Readonly<Record<string, () => Promise<Figure[]>>> = {
  replies: async () => (await import('./replies')).replies(),
  phrases: async () => (await import('./phrases')).phrases(),
  places: async () => (await import('./places')).places(),
  home: async () => (await import('./home')).home(),
  'start-up': async () => (await import('./start-up')).startUp(),
  station: async () => (await import('./station')).station(),
  flows: async () => (await import('./flows')).flows(),
  windows: async () => (await import('./windows')).windows(),
  latency: async () => (await import('./latency')).latency(),
  soak: async () => (await import('./soak')).soak(),
};

/** The parts of benchmarks that need a new process each time. */
const PARTS: Readonly<Record<string, (argument: never) => Promise<unknown>>> = {
  firstPhrase: async () => (await import('./phrases')).firstPhrase(),
  runOfPlaces: async (run) => (await import('./places')).runOfPlaces(run),
  oneStart: async (addresses) => (await import('./start-up')).oneStart(addresses),
};

async function runJob(job: string, argument: string): Promise<number> {
  const result = await (BENCHMARKS[job] ?? PARTS[job]!)(JSON.parse(argument) as never);
  await new Promise((resolve) => process.send!(result, resolve));
  return 0;
}

/** Runs the named benchmarks, or all. Gives the exit code: 1 if a figure falls short. */
export async function main(args: readonly string[]): Promise<number> {
  if (args[0] === '--job') return runJob(args[1]!, args[2]!);
  const names = Object.keys(BENCHMARKS);
  if (args.some((name) => !names.includes(name))) {
    console.error(`There is no such benchmark. Name any of: ${names.join(', ')}.`);
    return 2;
  }
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
  let isShort = false;
  for (const name of args.length > 0 ? args : names) {
    for (const figure of await inOwnProcess<Figure[]>(name)) {
      console.log(lineOf(figure));
      isShort ||= !holds(figure);
    }
  }
  return Number(isShort);
}
