import { library } from './built';
import { type Figure, shown } from './figure';
import { heapInUse, inTurns, MEGABYTE, timeOf } from './measure';
import { forecastReply } from './weather';

const NOW = Date.UTC(2026, 4, 4);

function readerOf(days: number): () => void {
  const reply = forecastReply(days, NOW);
  return () => {
    const { val } = library.parse(reply, { now: NOW });
    if (val?.forecast.hourly.length !== days * 24) throw new Error('The forecast was not read.');
  };
}

/** All that it allocates, in bytes: the young generation is set large enough that nothing is collected. */
function allocatedBy(work: () => void): number {
  const before = heapInUse();
  work();
  return process.memoryUsage().heapUsed - before;
}

export async function payloads(): Promise<Figure[]> {
  const [usual, tenfold] = [readerOf(7), readerOf(70)];
  const time = await inTurns(200, { usual: () => timeOf(usual), tenfold: () => timeOf(tenfold) });
  const bytes = await inTurns(12, { usual: () => allocatedBy(usual), tenfold: () => allocatedBy(tenfold) });
  return [
    {
      work: 'a forecast of ten times the size, time',
      measured: `70 days: ${shown(time.tenfold / 1000)} ms; 7 days: ${shown(time.usual / 1000)} ms`,
      value: time.tenfold / time.usual,
      unit: '×',
      atMost: 12,
    },
    {
      work: 'a forecast of ten times the size, memory',
      measured: `70 days: ${shown(bytes.tenfold / MEGABYTE)} MB; 7 days: ${shown(bytes.usual / MEGABYTE)} MB`,
      value: bytes.tenfold / bytes.usual,
      unit: '×',
      atMost: 12,
    },
  ];
}
