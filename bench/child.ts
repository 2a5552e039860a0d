import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Runs one of main.ts's jobs in a new process, where no other job has warmed or littered anything. */
export async function inOwnProcess<T>(
  job: string,
  argument: unknown = null,
  flags: string[] = [],
): Promise<T> {
  // All of bench/ is one bundle, so this module's address is that of `main` too.
  const script = `import(${JSON.stringify(import.meta.url)}).then(({ main }) => main(process.argv.slice(1))).then(process.exit)`;
  const args = [
    '--expose-gc',
    '--no-warnings',
    ...flags,
    '--eval',
    script,
    '--',
    '--job',
    job,
    JSON.stringify(argument),
  ];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'inherit', 'inherit', 'ipc'] });
  let result: T | undefined;
  child.on('message', (message) => (result = message as T));
  await once(child, 'close');
  if (result === undefined) throw new Error(`The benchmark "${job}" failed.`);
  return result;
}
