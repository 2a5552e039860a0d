import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Room for one whole forecast, so that `payloads` can count what is allocated. */
const FLAGS: Readonly<Record<string, string[]>> = {
  payloads: ['--min-semi-space-size=64', '--max-semi-space-size=64'],
};

/** Runs one of main.ts's jobs in a new process, where no other job has warmed or littered anything. */
export async function inOwnProcess<T>(job: string, ...args: string[]): Promise<T> {
  // All of bench/ is one bundle, so this module's address is that of `main` too.
  const script = `import(${JSON.stringify(import.meta.url)}).then(({ main }) => main(process.argv.slice(1))).then(process.exit)`;
  const flags = ['--expose-gc', ...(FLAGS[job] ?? []), '--eval', script];
  const child = spawn(process.execPath, [...flags, '--', '--job', job, ...args], {
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  });
  let result: T | undefined;
  child.on('message', (message) => (result = message as T));
  await once(child, 'close');
  if (result === undefined) throw new Error(`The benchmark "${job}" failed.`);
  return result;
}
