import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './processes';

export const PACKAGE = 'node-red-contrib-weather-type';

/** Installs a tarball or a git URL into an empty folder, with the flags of Node-RED's palette manager. */
export async function install(source: string, folder: string, env = process.env): Promise<void> {
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name: 'node-red-project', private: true }));
  const flags = [
    '--no-audit',
    '--no-update-notifier',
    '--no-fund',
    '--save',
    '--omit=dev',
    '--engine-strict',
  ];
  await run('npm', ['install', ...flags, '--prefer-offline', source], { cwd: folder, env });
}
