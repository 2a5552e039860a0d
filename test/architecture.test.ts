import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path/posix';
import ts from 'typescript';
import { expect, test } from 'vitest';

/** Each may import from those before it. `src` is the library's own top level. */
const LAYERS = [
  'src/model',
  'src/phrases',
  'src/providers',
  'src/summary',
  'src/parse',
  'src/fetch',
  'src/station',
  'src/rules',
  'src/targets',
  'src/publishing',
  'src',
  'nodes/shared',
  'nodes',
];

const FILES = ['src', 'nodes']
  .flatMap((root) =>
    readdirSync(root, { recursive: true }).map((path) => join(root, path.replaceAll('\\', '/'))),
  )
  .filter((path) => path.endsWith('.ts'))
  .map((path) => ({ path, text: readFileSync(path, 'utf8') }));

const IMPORTS = FILES.flatMap(({ path, text }) =>
  ts.preProcessFile(text).importedFiles.map(({ fileName }) => ({
    from: path,
    to: fileName.startsWith('.') ? join(dirname(path), fileName) : fileName,
  })),
);

const layerOf = (path) => LAYERS.findIndex((layer) => `${path}/`.startsWith(`${layer}/`));

test('imports point one way', () => {
  expect(IMPORTS.length).toBeGreaterThan(FILES.length);
  expect(IMPORTS.filter(({ from, to }) => layerOf(to) > layerOf(from))).toEqual([]);
});

test('the core imports only packages that do no I/O', () => {
  const packages = IMPORTS.filter(({ from, to }) => from.startsWith('src/') && layerOf(to) < 0);
  expect(new Set(packages.map(({ to }) => to.split('/')[0]))).toEqual(
    new Set(['metar-taf-parser', 'option-t', 'suncalc']),
  );
});

test("the core has no clock, timer or process, but for parse's default of now", () => {
  const impure =
    /Date\.now\(|new Date\(\)|\bset(Timeout|Interval|Immediate)\(|\bprocess\.|\bconsole\.|Math\.random/;
  const found = FILES.filter(({ path, text }) => path.startsWith('src/') && impure.test(text));
  expect(found.map(({ path }) => path)).toEqual(['src/library.ts']);
});

test('only the broker node uses the mqtt package', () => {
  const users = IMPORTS.filter(({ to }) => to === 'mqtt').map(({ from }) => from.split('/')[1]);
  expect(new Set(users)).toEqual(new Set(['broker']));
});
