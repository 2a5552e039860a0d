// Installs and builds what is missing or stale, then runs `main` of the TypeScript file that is named first.
import './install.mjs';
import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const inside = (folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, path));
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const folders = ['src', 'nodes', 'icons', 'docs', 'scripts/build'];
const sources = ['package-lock.json', 'scripts/build.mjs', ...folders, ...folders.flatMap(inside)];
// The declarations are the last thing that a build writes.
const builtAt = changedAt('dist/types/index.d.ts');
if (sources.some((path) => changedAt(path) > builtAt)) {
  console.log('Building the nodes.');
  execFileSync(process.execPath, ['scripts/build.mjs'], { stdio: 'inherit' });
}

const { buildSync } = await import('esbuild');
const [entry, ...args] = process.argv.slice(2);
const outfile = `.cache/run-${process.pid}.mjs`;
process.on('exit', () => rmSync(outfile, { force: true }));
buildSync({
  entryPoints: [entry],
  outfile,
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
});
const { main } = await import(pathToFileURL(outfile).href);
process.exit(await main(args));
