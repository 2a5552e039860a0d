import type { NodeAPI } from 'node-red';
import type { SeenTopic } from '../../src/station/seen';
import { SEEN_ROUTE } from './config';

/** Answers the form, by the id of a running node. Other topics' values are for those who may edit. */
export function serveEditor(RED: NodeAPI, seenBy: (id: string) => SeenTopic[]): void {
  RED.httpAdmin.get(
    `/${SEEN_ROUTE}/:id`,
    RED.auth.needsPermission('weather-station.write'),
    (request, response) => {
      response.json(seenBy(String(request.params.id)));
    },
  );
}
