/** A personal weather station's current values, from Weather Underground's API. */
import { fieldReader, inUnits, type Units } from '../tools/field-map';
import type { Provider } from '../tools/provider';
import { positionOf } from '../tools/site';
import { statedTime } from '../tools/times';
import { fieldsAt, rowsAt, textOf } from '../tools/values';

const readValues = fieldReader({
  temperature: 'temp',
  dewPoint: 'dewpt',
  humidity: 'humidity',
  pressure: 'pressure',
  windSpeed: 'windSpeed',
  windGust: 'windGust',
  windBearing: 'winddir',
  precipitationRate: 'precipRate',
  precipitationToday: 'precipTotal',
  solarRadiation: 'solarRadiation',
  uvIndex: 'uv',
});

/** By the name of the block that holds the values. */
const SYSTEMS: Readonly<Record<string, Units>> = {
  metric: { speed: 'km/h' },
  metric_si: {},
  uk_hybrid: { speed: 'mph' },
  imperial: { temperature: '°F', pressure: 'inHg', speed: 'mph', depth: 'in', rate: 'in/h' },
};

export const wundergroundPws: Provider = {
  id: 'wunderground-pws',
  name: 'Weather Underground station',
  read(payload, context) {
    const row = rowsAt(payload, 'observations').at(-1);
    const system = row && 'stationID' in row && Object.keys(SYSTEMS).find((name) => name in row);
    if (!row || !system) return null;
    const values = readValues({ ...row, ...fieldsAt(row, system) }, inUnits(SYSTEMS[system]!, context));
    const current = { time: statedTime(row.epoch ?? row.obsTimeUtc), ...values };
    return { station: textOf(row.stationID), current, ...positionOf(row) };
  },
};
