/** The JSON behind a station's page of latest observations. */
import type { Weather } from '../../../model/condition';
import { subjectOf } from '../../../model/subject';
import { skyOfCover } from '../../../model/traits';
import { weatherOf } from '../../tools/code-table';
import { fieldReader } from '../../tools/field-map';
import { numberOf } from '../../tools/numbers';
import { newestOf } from '../../tools/periods';
import type { ReadContext, Reading } from '../../tools/provider';
import { positionOf, zoneShowing } from '../../tools/site';
import { fromDigits, statedTime, timeOf } from '../../tools/times';
import { type Fields, rowsAt, textOf } from '../../tools/values';

const readValues = fieldReader({
  temperature: 'air_temp',
  apparentTemperature: 'apparent_t',
  dewPoint: 'dewpt',
  humidity: 'rel_hum',
  pressure: ['press_msl', 'press_qnh', 'press'],
  windSpeed: { wind_spd_kmh: 'km/h', wind_spd_kt: 'kn' },
  windGust: { gust_kmh: 'km/h', gust_kt: 'kn' },
  windBearing: 'wind_dir',
  // It counts from 09:00, so it is not today's.
  precipitationTotal: 'rain_trace',
  visibility: { vis_km: 'km' },
});

/** More eighths than this say that the sky cannot be seen. */
const WHOLE_SKY = 8;

/** "Fine" says only that nothing falls, under any sky. */
function conditionOf(
  { weather, cloud }: Fields,
  cloudCover: number | null,
  context: ReadContext,
): Weather | null {
  const said = weather === 'Fine' ? null : context.phrase(weather);
  if (subjectOf(said?.condition ?? null) !== 'unknown') return said;
  return context.phrase(cloud) ?? (cloudCover === null ? said : weatherOf({ sky: skyOfCover(cloudCover) }));
}

export function readObservations(payload: unknown, context: ReadContext): Reading | null {
  const rows = rowsAt(payload, 'observations', 'data').filter((row) => 'aifstime_utc' in row);
  const newest = newestOf(rows.map((row) => ({ row, time: statedTime(fromDigits(row.aifstime_utc)) })));
  if (!newest) return null;
  const { row, time } = newest;
  const eighths = numberOf(row.cloud_oktas);
  const cloudCover = eighths === null || eighths > WHOLE_SKY ? null : (eighths * 100) / WHOLE_SKY;
  const position = positionOf(row);
  const clock = timeOf(fromDigits(row.local_date_time_full));
  return {
    current: { time, weather: conditionOf(row, cloudCover, context), cloudCover, ...readValues(row) },
    station: textOf(row.wmo),
    ...position,
    timeZone: clock === null ? null : zoneShowing(clock, time, position.longitude),
  };
}
