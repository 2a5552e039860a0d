import { numberOf } from '../../tools/numbers';
import type { Provider, ReadContext, Reading } from '../../tools/provider';
import { fromOneSender } from '../../tools/senders';
import { rowsAt, textOf } from '../../tools/values';
import { reportsIn } from './bulletin';
import { readObservation } from './observation';

/** Of several reports from one airport, the newest; of two at the same time, the later, which corrects it. */
function readText(text: string, context: ReadContext): Reading | null {
  if (!/\d{6}Z/i.test(text)) return null;
  const all = reportsIn(text, context.now);
  if (all.length === 0) return null;
  const observations = all.filter(({ isForecast }) => !isForecast);
  if (observations.length === 0)
    throw new Error("The text is a TAF, which is not read. Use the airport's METAR.");
  const { station, time, body } = fromOneSender(observations, (report) => report.station, context).reduce(
    (newest, report) => ((report.time ?? 0) >= (newest.time ?? 0) ? report : newest),
  );
  if (time === null) throw new Error('The METAR has a day or a time that does not exist. Check its source.');
  const current = readObservation(body);
  if (!/\bNIL\b/.test(body) && Object.values(current).every((value) => value === null))
    context.warn('The METAR holds no values that can be read. Check that it is whole.');
  return { station, current: { ...current, time } };
}

/** The JSON of aviationweather.gov holds each report's text, and the airport's position. */
function read(payload: unknown, context: ReadContext): Reading | null {
  const rows = rowsAt([payload].flat()).filter(({ rawOb }) => typeof rawOb === 'string');
  const reading = readText(rows.map(({ rawOb }) => textOf(rawOb)).join('=\n'), context);
  if (!reading) return null;
  const airport = rows.find(({ icaoId }) => icaoId === reading.station);
  return { ...reading, latitude: numberOf(airport?.lat), longitude: numberOf(airport?.lon) };
}

export const metar: Provider = { id: 'metar', name: 'METAR', read, readText };
