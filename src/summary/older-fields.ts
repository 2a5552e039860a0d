import { FLAG_NAMES } from '../model/flags';
import type { MeasurementName } from '../model/measurements';
import type { FieldName, Summary } from '../model/report';
import { toIso } from '../model/time';
import type { Ledger } from './ledger/ledger';
import type { Source } from './ledger/source';
import { gaugeFlags } from './rain/falling';

/**
 * Notes the fields that were last measured before the newest observation. A field holds for the maximum age,
 * so without this a rule behind the average could not tell a dead anemometer from a steady wind.
 */
export function fillOlderFields(summary: Summary, ledger: Ledger, now: number): void {
  const newestOf = (timeIn: (source: Source) => number): number => {
    let newest = -Infinity;
    for (const source of ledger.sources) newest = Math.max(newest, timeIn(source));
    return newest;
  };
  const observedAt = newestOf((source) => source.observedAt);
  const note = (field: FieldName, timeIn: (source: Source) => number): void => {
    const time = newestOf(timeIn);
    if (time > -Infinity && time < observedAt) (summary.olderFields ??= {})[field] = toIso(time);
  };

  for (const field of Object.keys(summary.fieldSources) as MeasurementName[])
    note(field, ({ numbers }) => numbers.timeOf(field));
  if (summary.condition !== null) note('condition', ({ conditions }) => newestTimeIn(conditions.tracks));
  for (const name of FLAG_NAMES) {
    if (summary.flags[name] === null) continue;
    note(name, (source) => {
      const isGauged = (gaugeFlags(source, ledger, now)?.[name] ?? null) !== null;
      if (isGauged) return newestTimeIn(source.conditions.tracks);
      return source.flags.at(name, now) === null ? -Infinity : source.flags.timeOf(name);
    });
  }
}

const newestTimeIn = (tracks: readonly { time: number }[]): number =>
  tracks.reduce((newest, { time }) => Math.max(newest, time), -Infinity);
