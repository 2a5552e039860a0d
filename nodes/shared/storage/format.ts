import { createHash } from 'node:crypto';
import { attempt } from '../../../src/model/result';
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

export interface Snapshot<State> {
  readonly state: State;
  readonly text: string;
  /** Tells one snapshot from another, and ties a journal to its snapshot. */
  readonly checksum: string;
}

function checksumOf(fields: object): string {
  const json = JSON.stringify(Object.values(fields)).slice(1, -1);
  return createHash('sha256').update(json).digest('hex').slice(0, 16);
}

export function encode<State extends object>(format: Format<State>, state: State): Snapshot<State> {
  const { version, hasChecksum } = format;
  const checksum = checksumOf(state);
  const text = hasChecksum
    ? `${JSON.stringify({ version, checksum, ...state })}\n`
    : JSON.stringify({ version, ...state });
  return { state, text, checksum };
}

/** Throws for text that is damaged or from a newer release. */
export function decode<State extends object>(format: Format<State>, text: string): Snapshot<State> {
  const { version, checksum: claimed, ...fields } = fieldsAt(attempt((): unknown => JSON.parse(text)).val);
  if (typeof version === 'number' && version > format.version) throw new Error('it is from a newer release');
  const checksum = checksumOf(fields);
  const isWhole =
    typeof version === 'number' && version >= 1 && (!format.hasChecksum || claimed === checksum);
  const state = isWhole ? format.read(fields, version) : null;
  if (state === null) throw new Error('it is damaged');
  return { state, text, checksum };
}
