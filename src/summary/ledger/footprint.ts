import type { Report } from '../../model/report';
import type { Ledger } from './ledger';
import type { Source } from './source';

/** What each part takes of the heap, in bytes, as measured on Node 20 and rounded up. */
const BYTES = {
  ledger: 5000,
  source: 4000,
  track: 1200,
  trackStep: 45,
  minute: 170,
  hourField: 14,
  hourWeather: 750,
  day: 1600,
};

/** Roughly how many bytes of memory those ledgers need. */
export function footprintOf(ledgers: readonly Ledger[]): number {
  let bytes = 0;
  for (const { sources } of ledgers) {
    bytes += BYTES.ledger;
    for (const source of sources) bytes += BYTES.source + bytesOfTracks(source) + bytesOfForecast(source);
  }
  return bytes;
}

/** Whether the report brings a new source or a much longer forecast, rather than renewing what is held. */
export function wouldGrow(ledgers: readonly Ledger[], { source, forecast }: Report): boolean {
  const isRenewed = ({ name, hourly }: Source): boolean =>
    name === source && forecast.hourly.length <= 2 * (hourly.value?.times.length ?? 0);
  return !ledgers.some(({ sources }) => sources.some(isRenewed));
}

function bytesOfTracks({ numbers, conditions }: Source): number {
  let bytes = 0;
  for (const { length } of [...numbers.tracks, ...conditions.tracks])
    bytes += BYTES.track + length * BYTES.trackStep;
  return bytes;
}

function bytesOfForecast({ minutely, hourly, daily }: Source): number {
  const bytes = (minutely.value?.length ?? 0) * BYTES.minute + (daily.value?.length ?? 0) * BYTES.day;
  if (hourly.value === null) return bytes;
  const { times, weathers, columns } = hourly.value;
  // The time and the index of the weather are two more columns.
  const fields = times.length * (Object.keys(columns).length + 2);
  return bytes + fields * BYTES.hourField + weathers.length * BYTES.hourWeather;
}
