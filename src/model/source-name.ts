/** A source that the user did not name is called `provider/station@node`, with the parts that there are. */

import { truncate } from './text';

/** Stands for the provider of phrases and flat objects, where none is set. */
export const PLAIN_SOURCE = 'plain';

const LONGEST_STATION = 80;

/** The last name is reused, since the average node looks a source up by it, and a new string must first be hashed. */
let latest: { provider: string; station: unknown; nodeId: unknown; name: string } | undefined;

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

export const providerIdIn = (source: string): string => source.replace(/[/@].*/s, '');

export function nodeIdIn(source: string): string | null {
  return source.includes('@') ? source.slice(source.lastIndexOf('@') + 1) : null;
}

/** For display: the id of a node means nothing to a viewer. */
export const withoutNodeId = (source: string): string => source.replace(/@[\w.-]+$/, '');
