import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { ROOT, run, scratchFolder } from '../support';
import { PACKAGE } from '../support/install';
import { findRuntime } from '../support/runtimes';

/** A project that has installed the package and nothing else. */
function consumer(files: Record<string, string>): string {
  const folder = scratchFolder();
  symlinkSync(join(inject('installed'), 'node_modules'), join(folder, 'node_modules'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

const SCRIPT = `
import { createRequire } from 'node:module';
import WeatherType, * as imported from '${PACKAGE}';
const require = createRequire(import.meta.url);
const required = require('${PACKAGE}');
console.log(JSON.stringify({
  codes: [imported.parse('Light rain').val.code, required.parse('Nebel').val.code],
  compatible: [WeatherType, required.default].map((type) => type.fromString('Sunny').unwrap().toCode()),
  differing: Object.keys(required).filter((name) => imported[name] !== required[name]),
  loaded: Object.keys(require.cache).filter((path) => /node_modules.(mqtt|@?node-red)[\\\\/]|dist.nodes/.test(path)),
}));`;

test.each([20, 22, 24])('on Node %i, require and import give one library, alone', async (version) => {
  const { node } = await findRuntime({ nodeRed: 4, node: version });
  const printed = await run(node, ['main.mjs'], { cwd: consumer({ 'main.mjs': SCRIPT }) });
  expect(JSON.parse(printed)).toEqual({
    codes: ['light_rain', 'fog'],
    compatible: ['clear', 'clear'],
    differing: [],
    loaded: [],
  });
});

// Each expected error shows that a type is real, and has not decayed to `any`.
const TYPED = `
import WeatherType, { type Code, parse, type Report, summarize, toHomeAssistant } from '${PACKAGE}';
const result = parse('Rain', { units: 'metric' });
if (result.ok) {
  const report: Report = result.val;
  const code: Code = report.code;
  console.log(code, toHomeAssistant(report).condition, summarize([report], { from: new Date(0), to: new Date() }).ok);
  // @ts-expect-error
  const temperature: number = result.val.temperature;
}
// @ts-expect-error
parse('Rain', { units: 'furlongs' });
const type: WeatherType = WeatherType.fromString('Rain').unwrap();
// @ts-expect-error
WeatherType.fromString('Rain').unwrap().noSuchMethod();
`;

test.each([
  ['main.mts', 'nodenext', 'nodenext'],
  ['main.cts', 'nodenext', 'nodenext'],
  ['main.cts', 'node16', 'node16'],
  ['main.ts', 'preserve', 'bundler'],
])('its declarations check in %s, with module %s', async (file, module, moduleResolution) => {
  const compilerOptions = {
    module,
    moduleResolution,
    target: 'es2022',
    strict: true,
    noEmit: true,
    types: [],
  };
  const cwd = consumer({
    [file]: TYPED,
    'tsconfig.json': JSON.stringify({ compilerOptions, files: [file] }),
  });
  expect(await run(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc')], { cwd })).toBe('');
});
