import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { manualFiles, withManualLinks } from '../scripts/build/manual.mjs';

const FILES = manualFiles();
const PAGES = [...FILES.keys()].filter((path) => path.endsWith('.html'));
const HELPS = readdirSync('nodes')
  .map((node) => `nodes/${node}/editor/help.html`)
  .filter((path) => existsSync(path));

const addressesIn = (html) =>
  [...html.matchAll(/<[^<>]* (?:href|src)="(?!https?:|mailto:)([^"]*)"/g)].map(([, address]) => address);

function leadsSomewhere(address, from) {
  const [path, anchor] = decodeURIComponent(address).split('#');
  const file = FILES.get(path || from);
  return file !== undefined && (anchor === undefined || file.includes(` id="${anchor}"`));
}

test('the manual has the README and every page in docs', () => {
  const pages = readdirSync('docs').filter((file) => file.endsWith('.md'));
  expect(new Set(PAGES)).toEqual(
    new Set(['index.html', ...pages.map((file) => file.replace(/md$/, 'html'))]),
  );
});

test.each(PAGES)('the links, anchors and pictures of %s lead somewhere', (page) => {
  const addresses = addressesIn(FILES.get(page));
  expect(addresses.length).toBeGreaterThan(PAGES.length);
  expect(addresses.filter((address) => !leadsSomewhere(address, page))).toEqual([]);
});

test('a missing page, anchor or picture is told from one that is there', () => {
  const addresses = ['nodes.html#units', 'nodes.html#no-such-heading', 'nodes.md', 'images/none.png'];
  expect(addresses.map((address) => leadsSomewhere(address, 'index.html'))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test.each(HELPS)('%s links to the manual', (path) => {
  const addresses = addressesIn(withManualLinks(readFileSync(path, 'utf8'))).map((address) =>
    address.replace('resources/node-red-contrib-weather-type/manual/', ''),
  );
  expect(addresses).not.toEqual([]);
  expect(addresses.filter((address) => !leadsSomewhere(address))).toEqual([]);
});
