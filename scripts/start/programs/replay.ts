import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { toError } from '../../../src/model/result';
import { SECOND, toIso } from '../../../src/model/time';
import { parseNode } from '../flow';
import { readTable, type Row } from '../table/table';
import { pace } from './pace';
import type { Program } from './program';

const SOURCE = 'Table';
const LONGEST_PLAY = 20 * SECOND;
const LONGEST_STEP = SECOND / 4;

export function replay(file: string, zone: string): Program {
  const rows = rowsOf(file, zone);
  return {
    title: `Replay of ${basename(file)}`,
    introduction: `Replaying ${file} through a 3-hour window. Observations: ${rows.length}.`,
    inputs: [parseNode(SOURCE, 0, 0)],
    clock: 'message',
    windowMinutes: 180,
    hasForecast: false,
    play: (send) =>
      pace(rows, Math.min(rows.length * LONGEST_STEP, LONGEST_PLAY), ({ line, time, condition }) =>
        send(SOURCE, { payload: { time: toIso(time), condition }, line }),
      ),
  };
}

function rowsOf(file: string, zone: string): Row[] {
  // npm runs scripts in the package's folder, and says here where the user was.
  const path = resolve(process.env.INIT_CWD ?? '.', file);
  try {
    return readTable(readFileSync(path), zone);
  } catch (thrown) {
    const { code, message } = toError(thrown) as NodeJS.ErrnoException;
    const isNoFile = code === 'ENOENT' || code === 'EISDIR';
    throw new Error(`Cannot replay ${path}. ${isNoFile ? 'There is no such file.' : message}`);
  }
}
