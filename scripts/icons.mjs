// Writes icons/conditions/ from the drawings in src/targets/icon.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

const FOLDER = 'icons/conditions';

const [bundle] = buildSync({
  entryPoints: ['scripts/icons/files.ts'],
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles;
const { ICON_FILES } = await import(`data:text/javascript,${encodeURIComponent(bundle.text)}`);

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);
for (const [name, svg] of Object.entries(ICON_FILES)) writeFileSync(`${FOLDER}/${name}`, svg);
