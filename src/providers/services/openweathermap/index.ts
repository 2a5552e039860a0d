import { fieldReader } from '../../tools/field-map';
import { numberOf } from '../../tools/numbers';
import type { Provider, ReadContext, Reading } from '../../tools/provider';
import { statedTime } from '../../tools/times';
import { type Fields, fieldsAt, isFields } from '../../tools/values';
import { reasonOf } from '../../tools/failure';
import { positionOf } from '../../tools/site';
import { codes } from './codes';
import { isDayOfIcon, isRow, readReply } from './replies';

/** The payload of node-red-node-openweathermap in its current mode. Its `tempc` is cut, not rounded. */
const readNodeValues = fieldReader({
  temperature: { tempk: 'K' },
  humidity: 'humidity',
  cloudCover: 'clouds',
  pressure: 'pressure',
  windSpeed: 'windspeed',
  windBearing: 'winddirection',
  precipitation: 'rain',
});

function isNodeCurrent(payload: unknown): payload is Fields {
  return isFields(payload) && 'tempk' in payload && 'detail' in payload;
}

/** In its other two modes that node sends metric replies, less the place. */
function replyInNodePayload(payload: unknown): Fields | null {
  if (Array.isArray(payload)) return isRow(payload[0]) ? { list: payload } : null;
  const isOneCall = isFields(payload) && isRow(payload.current) && 'hourly' in payload && 'daily' in payload;
  return isOneCall && !('lat' in payload) && !('timezone' in payload) ? payload : null;
}

function read(payload: unknown, context: ReadContext): Reading | null {
  if (isNodeCurrent(payload)) {
    const weather = context.code(codes, payload.id);
    return { current: { weather, isDay: isDayOfIcon(payload.icon), ...readNodeValues(payload) } };
  }
  const fromNode = replyInNodePayload(payload);
  if (fromNode) return readReply(fromNode, context.units ?? 'metric', context);
  return isFields(payload) ? readReply(payload, context.units, context) : null;
}

/** `msg.data` is the whole reply, with the time, the zone, snow and gusts, which the payload lacks. */
function readMessage({ payload, data, time, location }: Fields, context: ReadContext): Reading | null {
  if (!isNodeCurrent(payload) && !replyInNodePayload(payload)) return null;
  const whole = readReply(fieldsAt(data), 'metric', context);
  if (whole) return whole;
  const reading = read(payload, context);
  if (reading?.current) reading.current.time ??= statedTime(time);
  return reading && { ...reading, ...positionOf(location) };
}

export const openWeatherMap: Provider = {
  id: 'openweathermap',
  name: 'OpenWeatherMap',
  codes,
  partKeys: ['wind_deg', 'temp_min'],
  read,
  readMessage,
  readFailure: (payload) =>
    isFields(payload) && (numberOf(payload.cod) ?? 0) >= 400 ? reasonOf(payload.cod, payload.message) : null,
};
