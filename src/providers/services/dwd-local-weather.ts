/** The payload of node-red-contrib-dwd-local-weather: one moment of a MOSMIX forecast. */
import type { Weather } from '../../model/condition';
import { MINUTE } from '../../model/time';
import { skyOfCover } from '../../model/traits';
import { weatherOf } from '../tools/code-table';
import { fieldReader } from '../tools/field-map';
import { measure, numberOf } from '../tools/numbers';
import type { Provider, ReadContext, Reading } from '../tools/provider';
import { wmo4677Codes } from '../standards/wmo-4677';
import { statedTime } from '../tools/times';
import { type Fields, isFields, textOf } from '../tools/values';

/** Those in capitals are MOSMIX elements, which the user may add in the node. */
const readValues = fieldReader({
  temperature: 'tempc',
  humidity: 'humidity',
  windSpeed: 'windspeed',
  windBearing: 'winddirection',
  precipitationProbability: ['precipitation_perc', 'precipitation%'],
  windGust: 'FX1',
  pressure: { PPPP: 'Pa' },
  cloudCover: ['Neff', 'N'],
  visibility: 'VV',
  precipitation: 'RR1c',
});

/** The node looks ahead by whole hours, or not at all. */
const LEAST_LOOK_AHEAD = 15 * MINUTE;
/** The `ww` codes up to this one say only that nothing falls. */
const LAST_SKY_CODE = 3;

function conditionOf({ ww }: Fields, cover: number | undefined, context: ReadContext): Weather | null {
  const code = numberOf(ww) ?? 0;
  if (code <= LAST_SKY_CODE) return cover === undefined ? null : weatherOf({ sky: skyOfCover(cover) });
  if (Number.isInteger(code)) return context.code(wmo4677Codes, code);
  context.warn('The DWD node blended two codes. In its additional fields, write >ww for ww.');
  return null;
}

function read(payload: unknown, context: ReadContext): Reading | null {
  if (!isFields(payload) || !('tempc' in payload && 'precipitationNext24h' in payload)) return null;
  const values = readValues(payload);
  const time = statedTime(payload.forecast_dt) ?? context.now;
  const entry = {
    ...values,
    time,
    weather: conditionOf(payload, values.cloudCover, context),
    // In kelvins, unless the user asked the node to convert it.
    dewPoint: measure(payload.Td, 'temperature', (numberOf(payload.Td) ?? 0) > 100 ? 'K' : '°C'),
  };
  const station = textOf(payload.station);
  return time > context.now + LEAST_LOOK_AHEAD
    ? { station, current: {}, hourly: [entry] }
    : { station, current: entry };
}

export const dwdLocalWeather: Provider = { id: 'dwd-local-weather', name: 'DWD local weather (node)', read };
