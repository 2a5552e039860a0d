import type { NodeStatus } from 'node-red';
import { statusLine, weatherText } from '../shared/status-text';
import type { FetchConfig } from './config';
import type { Poller } from './poller';

/** `problems` are those of services that could not be started. */
export function statusOf(
  pollers: readonly Poller[],
  problems: readonly string[],
  { statusUnit }: FetchConfig,
  now: number,
): NodeStatus {
  const faults = pollers.flatMap(({ name, client }) => {
    const failure = client.failure(now);
    return failure
      ? `${name}: ${failure.kind === 'absent' ? 'no weather for this place' : failure.cause}`
      : [];
  });
  const [latest, ...others] = pollers.flatMap((poller) => poller.latest ?? []);
  const problemText = statusLine([...problems, ...faults]);
  if (problemText) return { fill: latest ? 'yellow' : 'red', shape: 'ring', text: problemText };
  if (!latest) return { fill: 'grey', shape: 'ring', text: 'asking' };
  const parts = [
    weatherText(latest, statusUnit, ' · ') || 'No condition',
    others.length > 0 && `${others.length + 1} services`,
  ];
  return { fill: 'green', shape: 'dot', text: statusLine(parts) };
}
