// Builds dist/: the library, its types, and the nodes with their editor pages and palette icons.
// The manual goes into resources/, the one folder that Node-RED serves.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { buildSync } from 'esbuild';
import { editorPage } from './build/editor-page.mjs';
import { licenceNotices } from './build/licences.mjs';
import { MANUAL_FOLDER, manualFiles } from './build/manual.mjs';

const require = createRequire(import.meta.url);

// CommonJS, with ESM-only dependencies inlined: the one form that Node-RED 4 and 5 both load on every Node.
function bundle(entry, outfile) {
  const { metafile } = buildSync({
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    external: ['hpagent', 'mqtt', 'suncalc'],
    supported: { 'dynamic-import': false },
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}

// `import` gets the very objects that `require` does, so instanceof holds across the two.
function writeModuleEntry() {
  const names = Object.keys(require('../dist/index.js')).filter((name) => name !== 'default');
  const exported = `export const { ${names.join(', ')} } = library;\nexport default WeatherType;\n`;
  writeFileSync('dist/index.mjs', `import library from './index.js';\n${exported}`);
  const types = "from './types/index.js';\n";
  writeFileSync('dist/index.d.mts', `export * ${types}export { WeatherType as default } ${types}`);
}

function writeNodes() {
  for (const name of readdirSync('nodes').filter((folder) => existsSync(`nodes/${folder}/runtime.ts`))) {
    writeFileSync(`dist/nodes/weather-${name}.js`, `module.exports = require('./runtime.js').${name};\n`);
    writeFileSync(`dist/nodes/weather-${name}.html`, editorPage(`weather-${name}`, `nodes/${name}/editor`));
  }
  // Node-RED serves icons only from beside a node's file.
  mkdirSync('dist/nodes/icons');
  for (const file of readdirSync('icons').filter((name) => name.endsWith('.svg'))) {
    copyFileSync(`icons/${file}`, `dist/nodes/icons/${file}`);
  }
}

function writeManual() {
  for (const [path, content] of manualFiles()) {
    mkdirSync(dirname(`${MANUAL_FOLDER}/${path}`), { recursive: true });
    writeFileSync(`${MANUAL_FOLDER}/${path}`, content);
  }
}

for (const folder of ['dist', MANUAL_FOLDER]) rmSync(folder, { recursive: true, force: true });
const inputs = [
  ...bundle('src/index.ts', 'dist/index.js'),
  ...bundle('nodes/index.ts', 'dist/nodes/runtime.js'),
];
writeModuleEntry();
writeNodes();
writeManual();
writeFileSync('dist/LICENSES.txt', licenceNotices(inputs));
execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', 'tsconfig.types.json'], {
  stdio: 'inherit',
});
