// Installs the packages if any is missing, or is not the version that package-lock.json names.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const packagesIn = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {});

// npm writes this file last, so an install that was cut short counts as none.
const installed = packagesIn('node_modules/.package-lock.json');
const isStale = Object.entries(packagesIn('package-lock.json')).some(
  ([path, { version, optional }]) =>
    path !== '' && !optional && !(installed[path]?.version === version && existsSync(path)),
);

if (isStale) {
  console.log('Installing packages. This can take a minute.');
  // In a script, PATH leads to the copy of npm among these very packages, which may be the broken one.
  const caller = process.env.npm_execpath;
  const npm = caller?.endsWith('npm-cli.js') ? `"${process.execPath}" "${caller}"` : 'npm';
  const flags = '--no-save --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error';
  const { status } = spawnSync(`${npm} install ${flags}`, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
