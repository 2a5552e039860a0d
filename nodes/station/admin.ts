import type { NodeAPI } from 'node-red';
import type { SeenTopic } from '../../src/station/seen-topics';
import { SEEN_ROUTE } from './config';

/** Tells the form what a running node has seen. That may include any topic's values, so it needs the right to edit. */
export function serveEditor(RED: NodeAPI, seenBy: (id: string) => SeenTopic[]): void {
  RED.httpAdmin.get(
    `/${SEEN_ROUTE}/:id`,
    RED.auth.needsPermission('weather-station.write'),
    (request, response) => {
      response.json(seenBy(String(request.params.id)));
    },
  );
}
