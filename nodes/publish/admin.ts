import type { NodeAPI } from 'node-red';
import { attempt } from '../../src/model/result';
import { fieldsAt } from '../../src/providers/tools/values';
import { REMOVE_UNUSED_ROUTE } from './config';

/** Removes the unused entities of the place that a topic names, and gives their keys. */
type Remover = (topic: unknown) => string[];

/** Answers the form's "Remove unused" button with a sentence. Each running node adds itself to the result. */
export function serveEditor(RED: NodeAPI): WeakMap<object, Remover> {
  const removers = new WeakMap<object, Remover>();
  RED.httpAdmin.post(
    `/${REMOVE_UNUSED_ROUTE}`,
    RED.auth.needsPermission('weather-publish.write'),
    (request, response) => {
      const { id, topic } = fieldsAt(request.body);
      const result = attempt(() => {
        const remove = removers.get(RED.nodes.getNode(String(id)));
        if (!remove) return 'This node is not running. Deploy it first.';
        const keys = remove(topic);
        return keys.length > 0
          ? `Removed: ${keys.join(', ')}.`
          : 'Every entity has a value, so none was removed.';
      });
      response.json(result.ok ? result.val : result.err.message);
    },
  );
  return removers;
}
