import { createHash } from 'node:crypto';
import { parseJson } from '../../../src/model/result';
import { type Fields, fieldsAt } from '../../../src/providers/tools/values';

/** A stored form: JSON that holds `version`, followed by the fields of the state. */
export interface Format<State extends object> {
  /** The file is `weather-type/<node id>.<extension>` in Node-RED's user directory. */
  readonly extension: string;
  readonly version: number;
  /** A checksum shows damage anywhere in a state that is too large to check field by field. */
  readonly hasChecksum?: boolean;
  /** Checks the saved fields, and migrates those of an older version. Gives null if they are damaged. */
  read(fields: Fields, version: number): State | null;
}

export interface Snapshot {
  /** The JSON, in UTF-8. A large state would not fit in the heap a second time, as a string. */
  readonly bytes: Buffer;
  /** Tells one snapshot from another, and ties a journal to its snapshot. */
  readonly checksum: string;
}

/** The same text as JSON.stringify gives, with a piece for each item of a list. */
function* jsonPieces(value: unknown): Generator<string> {
  if (!Array.isArray(value)) return yield JSON.stringify(value);
  yield '[';
  for (const [index, item] of value.entries()) yield (index > 0 ? ',' : '') + JSON.stringify(item);
  yield ']';
}

/** The checksum covers the fields' values as JSON, with commas between them. */
function checksumOf(values: readonly Iterable<string | Buffer>[]): string {
  const hash = createHash('sha256');
  for (const [index, pieces] of values.entries()) {
    if (index > 0) hash.update(',');
    for (const piece of pieces) hash.update(piece);
  }
  return hash.digest('hex').slice(0, 16);
}

export function encodeSnapshot<State extends object>(format: Format<State>, state: State): Snapshot {
  const { version, hasChecksum } = format;
  const fields = Object.entries(state)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ({ name, pieces: Array.from(jsonPieces(value), (piece) => Buffer.from(piece)) }));
  const checksum = checksumOf(fields.map(({ pieces }) => pieces));
  const bytes = Buffer.concat([
    Buffer.from(JSON.stringify(hasChecksum ? { version, checksum } : { version }).slice(0, -1)),
    ...fields.flatMap(({ name, pieces }) => [Buffer.from(`,${JSON.stringify(name)}:`), ...pieces]),
    Buffer.from(hasChecksum ? '}\n' : '}'),
  ]);
  return { bytes, checksum };
}

/** Throws for text that is damaged or from a newer release. */
export function decodeSnapshot<State extends object>(
  format: Format<State>,
  text: string,
): { state: State; checksum: string } {
  const { version, checksum: claimed, ...fields } = fieldsAt(parseJson(text).val);
  if (typeof version === 'number' && version > format.version) throw new Error('it is from a newer release');
  const checksum = checksumOf(Object.values(fields).map(jsonPieces));
  const isWhole =
    typeof version === 'number' && version >= 1 && (!format.hasChecksum || claimed === checksum);
  const state = isWhole ? format.read(fields, version) : null;
  if (state === null) throw new Error('it is damaged');
  return { state, checksum };
}
