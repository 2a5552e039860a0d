// The checks of Node-RED's flow library, by their codes. docs/development.md has those that are not here.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import semver from 'semver';
import { expect, inject, test } from 'vitest';
import { DEFINITIONS, FILES, MANIFEST, PALETTE_NODES, readInstalled } from './installed';

test('P01: it has a licence', () => {
  expect(MANIFEST.license).toBe('MIT');
});

test('P04: its name is scoped, or does not pass for one of Node-RED’s own', () => {
  expect(MANIFEST.name).not.toMatch(/^node-?red(?!-contrib-)/);
});

test('P05: it has the keyword', () => {
  expect(MANIFEST.keywords).toContain('node-red');
});

test.each(['4.1.0', '5.0.0'])('P06: it admits Node-RED %s', (version) => {
  expect(semver.satisfies(version, MANIFEST['node-red'].version)).toBe(true);
});

test('P07: it admits the lowest Node that Node-RED 5 does', () => {
  expect(semver.satisfies('22.9.0', MANIFEST.engines.node)).toBe(true);
});

test('its definitions can be read without running them', () => {
  expect(DEFINITIONS.map(({ type }) => type)).toEqual(Object.keys(MANIFEST['node-red'].nodes));
  const [text, number] = [expect.any(String), expect.any(Number)];
  for (const definition of DEFINITIONS) {
    expect(definition).toMatchObject({ category: text, defaults: { name: { value: '' } } });
  }
  for (const definition of PALETTE_NODES) {
    expect(definition).toMatchObject({ icon: text, color: text, inputs: number, outputs: number });
  }
});

test('N02: each node is in an example', () => {
  const examples = FILES.filter((file) => file.startsWith('examples/'));
  const used = examples.flatMap((file) => JSON.parse(readInstalled(file)).map(({ type }) => type));
  expect(PALETTE_NODES.filter(({ type }) => !used.includes(type))).toEqual([]);
});

test('D01: it has six dependencies at most', () => {
  expect(Object.keys(MANIFEST.dependencies).length).toBeLessThanOrEqual(6);
});

test('D02: it brings no agent-base below 6', () => {
  const { packages } = JSON.parse(readFileSync(join(inject('installed'), 'package-lock.json'), 'utf8'));
  const copies = Object.keys(packages).filter((path) => path.endsWith('/agent-base'));
  expect(copies.filter((path) => semver.lt(packages[path].version, '6.0.0'))).toEqual([]);
});
