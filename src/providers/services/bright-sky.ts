import { readBrightSkyAlerts } from '../alerts/bright-sky';
import { codeTable } from '../tools/code-table';
import { type Convert, fieldReader, inUnits } from '../tools/field-map';
import { numberOf } from '../tools/numbers';
import type { Entry, Provider, ReadContext, Reading } from '../tools/provider';
import { statedTime } from '../tools/times';
import { type Fields, fieldsAt, isFields, rowsAt, textOf } from '../tools/values';
import { reasonOf } from '../tools/failure';
import * as m from '../tools/meanings';
import { isWet, refined } from '../tools/refine';
import { positionOf, zoneIn } from '../tools/site';
import { shiftedBack, withPrecipitationShiftedBack } from '../tools/periods';
import { isKelvins } from '../tools/units';

/** The values of `icon`, and of `condition`, whose "dry" says nothing of the sky. */
const codes = codeTable({ ...m.byDayAndNight(m.DARK_SKY_ICONS), dry: null });

/** Current weather has figures for the last 10, 30 and 60 minutes. */
const latest = (name: string): string[] => [name, `${name}_10`, `${name}_30`, `${name}_60`];

const readValues = fieldReader({
  temperature: 'temperature',
  dewPoint: 'dew_point',
  humidity: 'relative_humidity',
  cloudCover: 'cloud_cover',
  precipitationProbability: 'precipitation_probability',
  pressure: 'pressure_msl',
  windSpeed: latest('wind_speed'),
  windGust: latest('wind_gust_speed'),
  windBearing: latest('wind_direction'),
  precipitation: ['precipitation', 'precipitation_60'],
  visibility: 'visibility',
});

const OF_THE_HOUR_BEFORE = [
  'precipitation',
  'precipitationProbability',
  'windSpeed',
  'windGust',
  'windBearing',
] as const;

/** Only a reply with `units=si` has values this large. */
function isSi({ temperature, pressure_msl: pressure }: Fields): boolean {
  return isKelvins(temperature) || (numberOf(pressure) ?? 0) > 2000;
}

function entryOf(row: Fields, isObserved: boolean, convert: Convert, context: ReadContext): Entry {
  const values = readValues(row, convert);
  const lastTenMinutes = numberOf(row.precipitation_10);
  const rate = lastTenMinutes === null ? values.precipitation : lastTenMinutes * 6;
  // The icon passes over light precipitation. What a station has both seen and measured is falling all the same.
  const isFalling = isObserved && rate && isWet(codes(textOf(row.condition) ?? ''));
  const code = isFalling ? row.condition : (row.icon ?? row.condition);
  const weather = context.code(
    refined(codes, { cloudCover: values.cloudCover, rate, isSkyUnseen: row.cloud_cover === null }),
    code,
  );
  return { time: statedTime(row.timestamp), weather, ...values };
}

function read(payload: unknown, context: ReadContext): Reading | null {
  const { weather, sources } = fieldsAt(payload);
  const rows = isFields(weather) ? [weather] : rowsAt(weather);
  if (!rows[0] || !('source_id' in rows[0]) || !('timestamp' in rows[0])) return null;
  const stations = rowsAt(sources);
  const forecasts = new Set(
    stations.flatMap(({ id, observation_type: type }) => (type === 'forecast' ? [id] : [])),
  );
  const convert = inUnits(
    rows.some(isSi) ? { temperature: 'K', pressure: 'Pa' } : { speed: 'km/h' },
    context,
  );
  const entries = rows.map((row) => entryOf(row, !forecasts.has(row.source_id), convert, context));
  const zone = zoneIn(rows[0].timestamp);
  return {
    ...(isFields(weather)
      ? { current: { ...entries[0], precipitationMinutes: 60 } }
      : { hourly: shiftedBack(withPrecipitationShiftedBack(entries), OF_THE_HOUR_BEFORE) }),
    ...positionOf(stations[0]),
    // UTC is what a request without a zone gets, wherever the place is.
    timeZone: zone === '+00:00' ? null : zone,
  };
}

export const brightSky: Provider = {
  id: 'bright-sky',
  name: 'Bright Sky',
  codes,
  partKeys: ['source_id'],
  read: (payload, context) => read(payload, context) ?? readBrightSkyAlerts(payload, context),
  readFailure(payload) {
    const { detail, description } = fieldsAt(payload);
    const reason = textOf(detail ?? description);
    return reason?.startsWith('No sources match') ? reasonOf(reason) : null;
  },
};
