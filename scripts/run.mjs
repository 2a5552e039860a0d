// Installs and builds what is missing or stale, then runs the demo in start/.
import './install.mjs';
import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const inside = (folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, path));
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const folders = ['src', 'nodes', 'icons', 'scripts/build'];
const sources = ['package-lock.json', 'scripts/build.mjs', ...folders, ...folders.flatMap(inside)];
// The declarations are the last thing that a build writes.
const builtAt = changedAt('dist/types/index.d.ts');
if (sources.some((path) => changedAt(path) > builtAt)) {
  console.log('Building the nodes.');
  execFileSync(process.execPath, ['scripts/build.mjs'], { stdio: 'inherit' });
}

const { buildSync } = await import('esbuild');
const outfile = `.cache/start-${process.pid}.mjs`;
buildSync({
  entryPoints: ['scripts/start/main.ts'],
  outfile,
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
});
const { main } = await import(pathToFileURL(outfile).href).finally(() => rmSync(outfile));
process.exit(await main(process.argv.slice(2)));
