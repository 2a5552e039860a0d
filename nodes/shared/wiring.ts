import type { Node, NodeAPI } from 'node-red';
import { savedSettingsOf } from './presence';

/** Whether messages get from one node to the other unchanged: by wires, junctions and link nodes alone. */
export function leadsTo(RED: NodeAPI, from: Node, to: Node): boolean {
  const reached = new Set(wiresOf(from));
  for (const id of reached) {
    if (id === to.id) return true;
    const node = RED.nodes.getNode(id) as Node | null;
    if (node?.type === 'junction' || node?.type === 'link in')
      for (const next of wiresOf(node)) reached.add(next);
    if (node?.type === 'link out') for (const next of linksOf(RED, id)) reached.add(next);
  }
  return false;
}

const wiresOf = (node: Node): string[] => (Reflect.get(node, 'wires') as string[][]).flat();

function linksOf(RED: NodeAPI, id: string): string[] {
  const links = savedSettingsOf(RED, id)?.links;
  return Array.isArray(links) ? links.map(String) : [];
}
