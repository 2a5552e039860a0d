/** The messages of node-red-contrib-knx-ultimate. */
import type { SensorSubject } from '../sensors/names';
import { readSingle } from '../sensors/single-value';
import type { Provider } from '../tools/provider';
import { Ignored } from '../tools/senders';
import { fieldsAt, textOf } from '../tools/values';

/** Each datapoint type's unit, and what it measures where little else has that type. */
const TYPES = new Map<unknown, readonly [unit: string, subject?: SensorSubject]>([
  ['9.001', ['°C', 'temperature']],
  ['9.004', ['lx', 'light']],
  ['9.005', ['m/s', 'wind']],
  ['9.006', ['Pa', 'pressure']],
  ['9.007', ['%', 'humidity']],
  ['9.022', ['W/m²', 'radiation']],
  ['9.027', ['°F', 'temperature']],
  ['9.028', ['km/h', 'wind']],
  ['5.003', ['°']],
]);

export const knx: Provider = {
  id: 'knx',
  name: 'KNX',
  readMessage({ payload, knx: telegram, devicename, payloadmeasureunit }, context) {
    const { dpt, destination } = fieldsAt(telegram);
    if (dpt === undefined || typeof payload === 'object' || typeof payload === 'string') return null;
    if (context.isCode(textOf(payload) ?? '')) return null;
    const name = textOf(devicename) ?? '';
    const station = textOf(destination);
    const stated = textOf(payloadmeasureunit);
    const [unit = stated === 'unknown' ? null : stated, subject] = TYPES.get(dpt) ?? [];
    const reading = readSingle({ name, raw: payload, unit, subject, id: station }, context);
    if (!reading) throw new Ignored('The group address is not named for the weather.');
    return { ...reading, station };
  },
};
