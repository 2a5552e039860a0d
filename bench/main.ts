import { cpus } from 'node:os';
import { inOwnProcess } from './child';
import { type Figure, holds, lineOf } from './figure';

/** Each is loaded only in its own process. */
const BENCHMARKS: Readonly<Record<string, () => Promise<Figure[]>>> = {
  replies: async () => (await import('./replies')).replies(),
  phrases: async () => (await import('./phrases')).phrases(),
  flows: async () => (await import('./flows')).flows(),
  windows: async () => (await import('./windows')).windows(),
  payloads: async () => (await import('./payloads')).payloads(),
  station: async () => (await import('./station')).station(),
  latency: async () => (await import('./latency')).latency(),
  writes: async () => (await import('./writes')).writes(),
  'start-up': async () => (await import('./start-up')).startUp(),
  soak: async () => (await import('./soak')).soak(),
};

async function runJob(job: string, argument?: string): Promise<number> {
  const result =
    job === 'oneStart' ? await (await import('./start-up')).oneStart(argument) : await BENCHMARKS[job]!();
  await new Promise((resolve) => process.send!(result, resolve));
  return 0;
}

/** Runs the named benchmarks, or all. Gives the exit code: 1 if a figure falls short. */
export async function main(args: readonly string[]): Promise<number> {
  if (args[0] === '--job') return runJob(args[1]!, args[2]);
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
