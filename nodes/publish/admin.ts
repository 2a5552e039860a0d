import type { NodeAPI } from 'node-red';
import { attempt } from '../../src/model/result';
import { fieldsAt } from '../../src/providers/tools/values';
import { addAdminRoute } from '../shared/admin';
import { PLACE_ID_ROUTE, REMOVE_UNUSED_ROUTE } from './config';

/** What the form can ask of a running node, about the place that a topic names. */
interface EditorActions {
  /** Gives the keys of the entities that it removed. */
  removeUnused(topic: unknown): string[];
  /** Undefined if that is not the location that it was deployed with. */
  idOf(topic: unknown): string | undefined;
}

/** Answers the form's requests. Each running node adds itself to the result. */
export function serveEditor(RED: NodeAPI): WeakMap<object, EditorActions> {
  const nodes = new WeakMap<object, EditorActions>();
  const nodeIn = (body: unknown): EditorActions | undefined =>
    nodes.get(RED.nodes.getNode(String(fieldsAt(body).id)));
  addAdminRoute(
    RED,
    { method: 'post', path: REMOVE_UNUSED_ROUTE, permission: 'weather-publish.write' },
    ({ body }) => removeUnused(nodeIn(body), fieldsAt(body).topic),
  );
  addAdminRoute(
    RED,
    { method: 'post', path: PLACE_ID_ROUTE, permission: 'weather-publish.read' },
    ({ body }) => attempt(() => nodeIn(body)?.idOf(fieldsAt(body).topic)).val ?? null,
  );
  return nodes;
}

/** Gives a sentence on what was done. */
function removeUnused(node: EditorActions | undefined, topic: unknown): string {
  if (!node) return 'This node is not running. Deploy it first.';
  const keys = attempt(() => node.removeUnused(topic));
  if (!keys.ok) return keys.err.message;
  return keys.val.length > 0
    ? `Removed: ${keys.val.join(', ')}.`
    : 'Every entity has a value, so none was removed.';
}
