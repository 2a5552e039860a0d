import { createReport } from '../../model/create-report';
import { everyFlag } from '../../model/flags';
import type { Site } from '../../model/report';
import { toIso } from '../../model/time';
import { checkSummaryOptions } from '../options';
import { Rainfall, type StoredRainfall } from './rainfall';

/** Amounts are in hundredths of a millimetre. */
interface Counter {
  recent: [time: number, reading: number][];
  /** When the readings before those gained, and the sum of all gains up to each of those times. */
  times: number[];
  sums: number[];
}

/** Version 1 kept each source's counters with the source. */
export interface SourceOfVersion1 {
  name: string;
  site: Site;
  rainfall?: { precipitationTotal?: Counter; precipitationToday?: Counter };
}

const PER_MILLIMETRE = 100;
const SERIES = { precipitationTotal: 'counter', precipitationToday: 'daily' } as const;
const FIELDS = ['precipitationTotal', 'precipitationToday'] as const;

/** Turns the settled gains into amounts, and takes the recent readings again. `timeZone` is the user's setting. */
export function rainfallOfVersion1(
  sources: readonly SourceOfVersion1[],
  timeZone: string | null,
): StoredRainfall {
  const rainfall = new Rainfall({ ...checkSummaryOptions({}), timeZone }, Infinity);
  const readings = sources.flatMap((source) =>
    FIELDS.flatMap((field) => {
      const counter = source.rainfall?.[field];
      if (counter === undefined) return [];
      const { amounts } = rainfall.sources.open(source.name).open(SERIES[field]);
      const { times, sums, recent } = counter;
      times.forEach((time, at) =>
        amounts.add(time, time, (sums[at]! - (sums[at - 1] ?? 0)) / PER_MILLIMETRE),
      );
      amounts.covered.restore(
        times.length > 0 ? [[times[0]! - 1, Math.max(recent[0]![0], times.at(-1)!)]] : [],
      );
      return recent.map(([time, reading]) => ({ source, field, time, value: reading / PER_MILLIMETRE }));
    }),
  );
  readings.sort((a, b) => a.time - b.time);
  for (const { source, field, time, value } of readings) {
    const report = createReport(toIso(time), source.name, null, everyFlag(null));
    rainfall.add(source.name, { ...report, timeZone: source.site.timeZone, [field]: value }, time, time);
  }
  // The total was the newest reading of the first counter that was fresh, and goes on from there.
  const newest = readings.at(-1)?.time ?? 0;
  const total = sources
    .map((source) => source.rainfall?.precipitationTotal?.recent.at(-1))
    .find((reading, at) => reading && rainfall.sources.find(sources[at]!.name)!.isFresh(newest));
  if (total) rainfall.beginTotal(total[1] / PER_MILLIMETRE, newest);
  rainfall.totals.endBlocks();
  return rainfall.save();
}
