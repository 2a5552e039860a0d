import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { ROOT, scratchFolder } from '../support';
import { onOutput } from '../support/processes';
import { untilReady } from '../support/waiting';

export const FREE_PORTS = ['--port', '0', '--broker-port', '0'];

/** `npm start` as in a terminal: in a process group of its own, all of which Ctrl-C reaches. */
export function startDemo(args: string[], { cwd = ROOT, env = {} } = {}) {
  const temporary = scratchFolder();
  const options = { cwd, detached: true, env: { ...process.env, TZ: 'UTC', TMPDIR: temporary, ...env } };
  // Without --silent, some versions of npm would echo the arguments.
  const child = spawn('npm', ['start', '--silent', '--', ...args], options);
  const signalAll = (signal) => process.kill(-Number(child.pid), signal);
  const demo = {
    output: '',
    temporary,
    /** The exit code, once every process that could print has ended. */
    ended: once(child, 'close').then(([code]) => code),
    until: (text: string) =>
      untilReady(
        child,
        () => demo.output.includes(text),
        () => demo.output,
      ),
    address: (label: string) => new RegExp(`^${label} +([^\\s,]+)`, 'm').exec(demo.output)[1],
    codes: () =>
      [...demo.output.matchAll(/^(.+) {2}weather\/demo\/code {2}(\w+)$/gm)].map((match) => match.slice(1)),
    killNpm: () => child.kill(),
    pressCtrlC: () => signalAll('SIGINT'),
  };
  onOutput(child, (text) => (demo.output += text));
  onTestFinished(async () => {
    if (!child.stdout.closed) signalAll('SIGKILL');
    await demo.ended;
  });
  return demo;
}

/** The path of a table with a condition for each hour from 2026 on. */
export function hourlyTable(...conditions: string[]): string {
  const file = join(scratchFolder(), 'table.tsv');
  const rows = conditions.map(
    (text, hour) => `${new Date(Date.UTC(2026, 0, 1, hour)).toISOString()}\t${text}`,
  );
  writeFileSync(file, ['time\tcondition', ...rows].join('\n'));
  return file;
}
