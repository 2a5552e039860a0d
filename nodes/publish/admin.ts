import type { NodeAPI } from 'node-red';
import { attempt } from '../../src/model/result';
import { fieldsAt } from '../../src/providers/tools/values';
import { PLACE_ID_ROUTE, REMOVE_UNUSED_ROUTE } from './config';

/** What the form can ask of a running node, about the place that a topic names. */
interface Running {
  /** Gives the keys of the entities that it removed. */
  removeUnused(topic: unknown): string[];
  /** Undefined if that is not the location that it was deployed with. */
  idOf(topic: unknown): string | undefined;
}

/** Answers the form's requests. Each running node adds itself to the result. */
export function serveEditor(RED: NodeAPI): WeakMap<object, Running> {
  const nodes = new WeakMap<object, Running>();
  const serve = (
    route: string,
    permission: string,
    answer: (node: Running | undefined, topic: unknown) => unknown,
  ): void =>
    void RED.httpAdmin.post(`/${route}`, RED.auth.needsPermission(permission), (request, response) => {
      const { id, topic } = fieldsAt(request.body);
      response.json(answer(nodes.get(RED.nodes.getNode(String(id))), topic));
    });
  serve(REMOVE_UNUSED_ROUTE, 'weather-publish.write', removeUnused);
  serve(
    PLACE_ID_ROUTE,
    'weather-publish.read',
    (node, topic) => attempt(() => node?.idOf(topic)).val ?? null,
  );
  return nodes;
}

/** Gives a sentence on what was done. */
function removeUnused(node: Running | undefined, topic: unknown): string {
  if (!node) return 'This node is not running. Deploy it first.';
  const keys = attempt(() => node.removeUnused(topic));
  if (!keys.ok) return keys.err.message;
  return keys.val.length > 0
    ? `Removed: ${keys.val.join(', ')}.`
    : 'Every entity has a value, so none was removed.';
}
