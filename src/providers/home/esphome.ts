/** The replies and events of ESPHome's web server. Its MQTT topics are read like any others. */
import { readSingle } from '../sensors/single-value';
import type { Provider } from '../tools/provider';
import { fieldsAt } from '../tools/values';

const SENSOR_ID = /^(?:binary_)?sensor[-/](.+)/;

export const espHome: Provider = {
  id: 'esphome',
  name: 'ESPHome',
  read(payload, context) {
    const { id, state } = fieldsAt(payload);
    const name = typeof id === 'string' && typeof state === 'string' && SENSOR_ID.exec(id)?.[1];
    if (!name) return null;
    const reading = state === 'NA' ? { current: {} } : readSingle({ name, raw: state }, context);
    return reading && { ...reading, station: name };
  },
};
