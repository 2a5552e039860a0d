import { deflateRawSync, inflateRawSync } from 'node:zlib';

/** Longer lists of entries are compressed, since a station's readings differ little from each other. */
const LONGEST_PLAIN = 2000;

/** A line of a journal's file. `after` is the checksum of the snapshot that it follows. */
type Line = { after: string } & ({ entries: unknown[] } | { deflated: string });

/** Takes the list of entries as JSON. */
export function lineOf(after: string, entries: string): string {
  if (entries.length <= LONGEST_PLAIN) return `{"after":"${after}","entries":${entries}}\n`;
  return `${JSON.stringify({ after, deflated: deflateRawSync(entries).toString('base64') })}\n`;
}

/** The entries that follow the snapshot with that checksum, as far as they can be read. */
export function readJournal(text: string, checksum: string): { entries: unknown[]; isDamaged: boolean } {
  const entries: unknown[] = [];
  // What follows the last line break was cut off by the crash itself.
  for (const json of text.split('\n').slice(0, -1)) {
    try {
      const line = JSON.parse(json) as Line;
      if (line.after === checksum) for (const entry of entriesOf(line)) entries.push(entry);
    } catch {
      return { entries, isDamaged: true };
    }
  }
  return { entries, isDamaged: false };
}

function entriesOf(line: Line): unknown[] {
  if ('entries' in line) return line.entries;
  return JSON.parse(inflateRawSync(Buffer.from(line.deflated, 'base64')).toString()) as unknown[];
}
