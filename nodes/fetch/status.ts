import type { NodeStatus } from 'node-red';
import type { Poller } from './poller';

/** `problems` are those of services that could not be started. */
export function statusOf(pollers: readonly Poller[], problems: readonly string[], now: number): NodeStatus {
  const faults = pollers.flatMap(({ name, client }) => {
    const failure = client.failure(now);
    return failure
      ? `${name}: ${failure.kind === 'absent' ? 'no weather for this place' : failure.cause}`
      : [];
  });
  const [latest, ...others] = pollers.flatMap((poller) => poller.latest ?? []);
  const trouble = [...problems, ...faults].join(' · ');
  if (trouble) return { fill: latest ? 'yellow' : 'red', shape: 'ring', text: trouble };
  if (!latest) return { fill: 'grey', shape: 'ring', text: 'asking' };
  const parts = [
    latest.text,
    latest.temperature !== null && `${latest.temperature.toFixed(1)} °C`,
    others.length > 0 && `${others.length + 1} services`,
  ];
  return { fill: 'green', shape: 'dot', text: parts.filter(Boolean).join(' · ') };
}
