import { expect, test } from 'vitest';
import { EXAMPLES, readExample, startNodeRed } from '../support';
import { PACKAGE } from '../support/install';
import { FILES, PALETTE_NODES, readInstalled } from './installed';

const WANTED = [
  /^(package\.json|README\.md|LICENSE)$/,
  /^examples\/[^/]+\.json$/,
  /^docs\/([\w-]+\.md|images\/.+)$/,
  /^resources\/manual\//,
  /^dist\/(index\.(js|mjs|d\.mts)|LICENSES\.txt)$/,
  /^dist\/types\/.+\.d\.ts$/,
  /^dist\/nodes\/(runtime\.js|weather-\w+\.(js|html))$/,
];

test('the tarball holds only what users need', () => {
  const icons = PALETTE_NODES.map(({ icon }) => `dist/nodes/icons/${icon}`);
  const others = FILES.filter((file) => !WANTED.some((pattern) => pattern.test(file)));
  expect(others.sort()).toEqual(icons.sort());
  expect(FILES).toEqual(expect.arrayContaining(['LICENSE', 'dist/LICENSES.txt']));
});

test.each([4, 5])(
  'Node-RED %i serves the icons and offers the examples',
  { timeout: 600_000 },
  async (version) => {
    const nodeRed = await startNodeRed({ nodeRed: version });
    // An icon that is not found is answered with a stock one, so only the body tells.
    for (const { icon } of PALETTE_NODES) {
      const response = await fetch(`${nodeRed.url}/icons/${PACKAGE}/${icon}`);
      expect(await response.text()).toBe(readInstalled(`dist/nodes/icons/${icon}`));
    }
    const listed = await nodeRed.get(`/library/examples/flows/${PACKAGE}`);
    expect(listed.map(({ fn }) => fn).sort()).toEqual(EXAMPLES.toSorted());
    for (const name of EXAMPLES) {
      expect(await nodeRed.get(`/library/examples/flows/${PACKAGE}/${name}`)).toEqual(readExample(name));
    }
  },
);
