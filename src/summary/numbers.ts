import { type MeasurementName, specOf } from '../model/measurements';
import type { Summary } from '../model/report';
import { round } from '../model/units';
import { type NumberField, TRACKED_FIELDS } from './ledger/numbers';
import type { Source } from './ledger/source';
import { median } from './across-sources';
import type { SummarySettings } from './options';

/** Winds whose vector mean is shorter than this part of their mean speed have no direction. */
const CANCELLED = 0.05;

/** A source counts for the low and high if it covers at least this part of the time that the best one covers. */
const MOST_OF_WINDOW = 0.75;

const BLENDS = {
  highest: (values: readonly number[]) => Math.max(...values),
  lowest: (values: readonly number[]) => Math.min(...values),
};

/** How the values of several sources become one. */
export function blendOf(field: MeasurementName): (values: readonly number[]) => number {
  const { summary: kind } = specOf(field);
  return kind === 'highest' || kind === 'lowest' ? BLENDS[kind] : median;
}

/** Picks the sources that count for a field, from those that have it, in their order of priority. */
export function preferred(sources: readonly Source[], { combine }: SummarySettings): readonly Source[] {
  if (combine === 'priority') return sources.slice(0, 1);
  const stations = sources.filter(({ kind }) => kind === 'station');
  return stations.length > 0 ? stations : sources;
}

/** Gives the Summary its measurements, all but the amounts of rain. */
export function fillNumbers(
  summary: Summary,
  sources: readonly Source[],
  to: number,
  settings: SummarySettings,
): void {
  const having = (field: NumberField): Source[] =>
    sources.filter(({ numbers }) =>
      settings.keepSilentSources ? numbers.meanOf(field, to) !== null : numbers.holds(field, to),
    );
  for (const field of TRACKED_FIELDS) {
    const all = having(field);
    if (all.length === 0) continue;
    const counted = preferred(all, settings);
    const { decimals } = specOf(field);
    summary[field] = round(blendOf(field)(counted.map((source) => valueOf(source, field, to))), decimals);
    summary.fieldSources[field] = counted.map(({ name }) => name);
    if (field === 'temperature') fillExtremes(summary, counted, to);
    if (all.length === 1) continue;
    const values = all.map((source) => valueOf(source, field, to));
    summary.spread[field] = round(Math.max(...values) - Math.min(...values), decimals);
  }
  if (summary.pressure === null && summary.stationPressure !== null) {
    summary.pressure = summary.stationPressure;
    summary.fieldSources.pressure = summary.fieldSources.stationPressure?.slice();
  }
  fillBearing(summary, preferred(having('windLength'), settings), to);
}

function valueOf({ numbers }: Source, field: MeasurementName, to: number): number {
  const { summary: kind } = specOf(field);
  if (kind === 'highest') return numbers.extremesOf(field, to)!.high;
  return kind === 'lowest' ? numbers.extremesOf(field, to)!.low : numbers.meanOf(field, to)!;
}

function fillExtremes(summary: Summary, sources: readonly Source[], to: number): void {
  const all = sources.map(({ numbers }) => numbers.extremesOf('temperature', to)!);
  const longest = Math.max(...all.map(({ duration }) => duration));
  // A source that began at noon knows nothing of the night's low.
  const known = all.filter(({ duration }) => duration >= longest * MOST_OF_WINDOW);
  const { decimals } = specOf('temperature');
  summary.low = round(Math.min(median(known.map(({ low }) => low)), summary.temperature!), decimals);
  summary.high = round(Math.max(median(known.map(({ high }) => high)), summary.temperature!), decimals);
}

function fillBearing(summary: Summary, sources: readonly Source[], to: number): void {
  const sum = (part: NumberField): number =>
    sources.reduce((total, { numbers }) => total + numbers.meanOf(part, to)!, 0);
  summary.windBearing = meanBearing(sum('windEast'), sum('windNorth'), sum('windLength'));
  if (summary.windBearing !== null) summary.fieldSources.windBearing = sources.map(({ name }) => name);
}

/** From the sums of the winds' two parts and of their speeds. */
export function meanBearing(east: number, north: number, length: number): number | null {
  if (length === 0 || Math.hypot(east, north) < length * CANCELLED) return null;
  const tenths = Math.round((Math.atan2(east, north) * 1800) / Math.PI);
  return ((tenths + 3600) % 3600) / 10;
}
