import { expect, test } from 'vitest';
import { isInFlows } from '../../../nodes/shared/lifecycle';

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
