import { expect, test } from 'vitest';
import { isInFlows, mayBeInPackagedSubflow } from '../../../nodes/shared/presence';

const RED = {
  nodes: { eachNode: (visit) => ['my-garden', 'inner', 'hass-publish'].forEach((id) => visit({ id })) },
};

test.each([
  ['hass-publish', true],
  ['my-garden-hass-publish', true],
  ['my-garden-inner-hass-publish', true],
  ['my-garden-gone', false],
  ['gone-hass-publish', false],
])('a node with the id %s is in the flows: %s', (id, isThere) => {
  expect(isInFlows(RED, { id })).toBe(isThere);
});

test.each([
  ['packaged-publish', true],
  ['plain-packaged-publish', true],
  ['plain-publish', false],
  ['tab-publish', false],
  ['unpackaged-publish', false],
])('a node with the id %s may be in a packaged subflow: %s', (id, isPossible) => {
  const flows = [
    { id: 'tab', type: 'tab' },
    { id: 'plain', type: 'subflow:garden', wires: [] },
    { id: 'packaged', type: 'garden-weather', wires: [] },
  ];
  const nodes = { eachNode: (visit) => flows.forEach(visit) };
  expect(mayBeInPackagedSubflow({ nodes }, { id })).toBe(isPossible);
});
