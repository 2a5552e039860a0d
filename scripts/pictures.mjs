// Remakes the manual's pictures. The tests take them, so each shows something that has just been seen to work.
import './install.mjs';
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

const IMAGES = 'docs/images';

/** The arguments of `npm run`, for each group of pictures. */
const RUNS = {
  recipes: ['test:system', '--', 'test/system/recipes'],
  card: ['test:system', '--', 'test/system/dashboard.test.ts', '-t', 'a replayed day'],
  'home-assistant': ['test:home-assistant'],
};

const groups = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(RUNS);
if (groups.some((group) => !Object.hasOwn(RUNS, group))) {
  console.error(`Name any of ${Object.keys(RUNS).join(', ')}, or nothing for all.`);
  process.exit(1);
}

const folder = mkdtempSync(join(tmpdir(), 'weather-type-pictures-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const env = { ...process.env, SCREENSHOTS: folder };
for (const group of groups) execFileSync('npm', ['run', ...RUNS[group]], { stdio: 'inherit', env });

// The tests take many more than the manual has. Of one that ends in a release's number, the newest is used.
const taken = readdirSync(folder).sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
for (const picture of readdirSync(IMAGES)) {
  const fresh = taken.findLast((file) => file.replace(/(-[\d.]+)?\.png$/, '') === basename(picture, '.png'));
  if (!fresh) continue;
  copyFileSync(join(folder, fresh), join(IMAGES, picture));
  console.log(`Remade ${IMAGES}/${picture}`);
}
