import { truncate } from '../model/text';

const LONGEST_STATION = 80;

/** The same text again, since the average node looks a source up by it, and new text must first be hashed. */
let latest: { provider: string; station: unknown; nodeId: unknown; name: string } | undefined;

/** `provider/station@node`, with the parts that there are. */
export function defaultSource(
  provider: string,
  station: string | null | undefined,
  nodeId: string | undefined,
): string {
  if (latest?.provider !== provider || latest.station !== station || latest.nodeId !== nodeId) {
    const name = `${provider}${station ? `/${truncate(station, LONGEST_STATION)}` : ''}${nodeId ? `@${nodeId}` : ''}`;
    latest = { provider, station, nodeId, name };
  }
  return latest.name;
}
