import type { NodeStatus } from 'node-red';
import { hasWeather } from '../../src/model/has-weather';
import type { Report } from '../../src/model/report';
import type { State } from '../broker/connection';

/** Shows a problem with the connection if there is one, and otherwise what is published. */
export function statusOf(state: State, reports: readonly Report[]): NodeStatus {
  if (typeof state === 'object') return { fill: 'red', shape: 'ring', text: `offline: ${state.text}` };
  if (state === 'connecting') return { fill: 'yellow', shape: 'ring', text: 'connecting' };
  if (state === 'slow') return { fill: 'yellow', shape: 'dot', text: 'slow broker: sending only the newest' };
  const staleCount = reports.filter((report) => !hasWeather(report)).length;
  const fill = staleCount > 0 ? 'yellow' : 'green';
  const [first, second] = reports;
  if (!first) return { fill, shape: 'dot', text: 'connected' };
  if (!second)
    return { fill, shape: 'dot', text: `connected: ${staleCount > 0 ? 'no fresh data' : first.code}` };
  const stale = staleCount > 0 ? `, ${staleCount} without fresh data` : '';
  return { fill, shape: 'dot', text: `connected: ${reports.length} places${stale}` };
}
