import type { NodeAPI } from 'node-red';
import type { SeenTopic } from '../../src/station/seen-topics';
import { addAdminRoute } from '../shared/admin';
import { SEEN_ROUTE } from './config';

/** Tells the form what a running node has seen. That may include any topic's values, so it needs the right to edit. */
export function serveEditor(RED: NodeAPI, seenBy: (id: string) => SeenTopic[]): void {
  addAdminRoute(
    RED,
    { method: 'get', path: `${SEEN_ROUTE}/:id`, permission: 'weather-station.write' },
    ({ params }) => seenBy(String(params.id)),
  );
}
