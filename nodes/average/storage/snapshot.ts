import { createHash } from 'node:crypto';
import type { StoredPlaces } from '../../../src/summary/running/averager';

/** Of the snapshot and of the journal that follows it. Raise it with a migration in `readSnapshot`. */
const VERSION = 1;

export interface Snapshot {
  readonly text: string;
  /** Shows damage anywhere in the text, and ties a journal to its snapshot. */
  readonly checksum: string;
  readonly places: StoredPlaces;
}

const checksumOf = (json: string): string => createHash('sha256').update(json).digest('hex').slice(0, 16);

export function writeSnapshot(places: StoredPlaces): Snapshot {
  const json = JSON.stringify(places);
  const checksum = checksumOf(json);
  return { text: `{"version":${VERSION},"checksum":"${checksum}","places":${json}}\n`, checksum, places };
}

/** Throws for text that is damaged or from a newer release. */
export function readSnapshot(text: string): Snapshot {
  const { version, checksum, places } = parsed(text);
  if (typeof version === 'number' && version > VERSION) throw new Error('it is from a newer release');
  const isWhole =
    version === VERSION && Array.isArray(places) && checksum === checksumOf(JSON.stringify(places));
  if (!isWhole) throw new Error('it is damaged');
  return { text, checksum, places };
}

function parsed(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text)) as Record<string, unknown>;
  } catch {
    return {};
  }
}
