import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Node, NodeAPI } from 'node-red';
import { storageOf } from '../nodes/average/storage';
import { JOURNAL_PACE } from '../nodes/shared/storage/schedule';
import { Store } from '../nodes/shared/storage/store';
import { DAY, HOUR, MINUTE, SECOND } from '../src/model/time';
import { createParser } from '../src/parse';
import { type Figure, shown } from './figure';
import { MEGABYTE } from './measure';
import { forecastReply, readingAt } from './weather';
import { averagerOf, START } from './windows';

const PAGE = 4096;

function fail(sentence: string): never {
  throw new Error(sentence);
}

/** Counts whole pages, as a disk writes them, by how the two files change. */
function meterOf(snapshot: string, journal: string): () => number {
  let [snapshotAt, journalSize] = [0, 0];
  return () => {
    const { mtimeMs, size } = statSync(snapshot);
    const grown = statSync(journal, { throwIfNoEntry: false })?.size ?? 0;
    const snapshotPages = mtimeMs === snapshotAt ? 0 : Math.ceil(size / PAGE);
    const journalPages = grown > journalSize ? Math.ceil(grown / PAGE) - Math.floor(journalSize / PAGE) : 0;
    [snapshotAt, journalSize] = [mtimeMs, grown];
    return (snapshotPages + journalPages) * PAGE;
  };
}

/** Three sources report each minute into a 24-hour window, for two days; the second is counted. */
async function writtenInDay(folder: string, forecastDays: number): Promise<number> {
  const averager = averagerOf(DAY / MINUTE);
  const storage = storageOf(averager, { store: 'file', contextStore: '' });
  const node = { id: String(forecastDays), warn: fail } as unknown as Node;
  const store = new Store({ RED: { settings: { userDir: folder } } as NodeAPI, node }, storage);
  await store.ready;
  const path = join(folder, 'weather-type', node.id);
  const parse = createParser({});
  const meter = meterOf(`${path}.json`, `${path}.journal`);
  let written = 0;
  for (let elapsed = 0; elapsed < 2 * DAY; elapsed += 10 * SECOND) {
    const now = START + elapsed;
    for (const [offset, source] of elapsed % MINUTE === 0 ? ['a', 'b', 'c'].entries() : []) {
      const report = parse({ ...readingAt(elapsed / MINUTE + offset), source }, now);
      if (forecastDays > 0) {
        report.forecast = parse(
          forecastReply(forecastDays, now - (now % HOUR), elapsed / MINUTE),
          now,
        ).forecast;
      }
      averager.receive('', report, now);
      storage.journal.note('', report, now);
    }
    if (elapsed % JOURNAL_PACE.ordinary > 0) continue;
    await store.save();
    const bytes = meter();
    if (elapsed >= DAY) written += bytes;
  }
  return written / MEGABYTE;
}

export async function writes(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'weather-type-bench-'));
  const [plain, withForecasts] = [await writtenInDay(folder, 0), await writtenInDay(folder, 7)];
  rmSync(folder, { recursive: true });
  return [
    {
      work: 'disk writes in a day',
      measured: `three sources, each with a new 7-day forecast every minute; with no forecasts: ${shown(plain)} MB`,
      value: withForecasts,
      unit: ' MB',
      atMost: 50,
    },
  ];
}
