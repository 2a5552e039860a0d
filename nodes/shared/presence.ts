import type { Node, NodeAPI, NodeDef } from 'node-red';
import type { Fields } from '../../src/providers/tools/values';

/** Node-RED also calls a node removed when it, or its tab, is merely disabled. */
export function isInFlows(RED: NodeAPI, node: Pick<Node, 'id'>): boolean {
  const ids = new Set(nodesInFlows(RED).map(({ id }) => id));
  // A node in a subflow has the id "<instance>-<its id in the subflow>", and either part may have hyphens.
  const isKnown = (id: string): boolean =>
    ids.has(id) ||
    [...id.matchAll(/-/g)].some(({ index }) => ids.has(id.slice(0, index)) && isKnown(id.slice(index + 1)));
  return isKnown(node.id);
}

/** The flows do not list the nodes in a packaged subflow, and its instance looks like any other wired node. */
export function mayBeInPackagedSubflow(RED: NodeAPI, { id }: Pick<Node, 'id'>): boolean {
  return nodesInFlows(RED).some(
    (other) => 'wires' in other && !other.type.startsWith('subflow:') && `-${id}`.includes(`-${other.id}-`),
  );
}

/** False only for a node that has certainly been deleted. */
export function mayExist(RED: NodeAPI, id: string): boolean {
  return isInFlows(RED, { id }) || mayBeInPackagedSubflow(RED, { id });
}

/** Node-RED does not tell the nodes in a subflow that their instance was deleted. Their ids begin with its id. */
export function hasLostItsSubflow(RED: NodeAPI, { id }: Node): boolean {
  if (!id.includes('-')) return false;
  return !nodesInFlows(RED).some((other) => id === other.id || id.startsWith(`${other.id}-`));
}

/** A node's settings in the flows as they are deployed now, or undefined if it is not in them. */
export function savedSettingsOf(RED: NodeAPI, id: string): Fields | undefined {
  return nodesInFlows(RED).find((node) => node.id === id) as Fields | undefined;
}

function nodesInFlows(RED: NodeAPI): NodeDef[] {
  const nodes: NodeDef[] = [];
  RED.nodes.eachNode((node) => void nodes.push(node));
  return nodes;
}
