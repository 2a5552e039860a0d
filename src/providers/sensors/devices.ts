/** Small devices whose JSON is nearly a flat object, but with meanings and units of their own. */
import { isFlatKey } from '../own/flat';
import { fieldReader } from '../tools/field-map';
import { measure, pressureUnitOf } from '../tools/numbers';
import type { Entry, ReadContext, Reading } from '../tools/provider';
import { Ignored } from '../tools/senders';
import { type Fields, fieldsAt, textOf } from '../tools/values';
import { parseName } from './names';
import { checkPlace } from './places';
import { timeIn } from './plain-object';
import { wetnessOf } from './values';

/** Gives null for another maker's message. */
type Device = (fields: Fields, topic: string) => Entry | null;

/** Always metric: a setting such as `temperature_unit` is for the device's own screen. */
const zigbeeValues = fieldReader({
  temperature: ['outdoor_temperature', 'temperature'],
  apparentTemperature: 'apparent_temperature',
  dewPoint: 'dew_point',
  humidity: 'humidity',
  windSpeed: 'wind_speed',
  windGust: 'gust_speed',
  windBearing: 'wind_direction',
  precipitationRate: 'rain_rate',
  precipitationTotal: 'precipitation',
  uvIndex: 'uv_index',
  // Where old versions send both, `illuminance` is a raw count.
  illuminance: ['illuminance_lux', 'illuminance'],
  pm25: 'pm25',
  pm10: 'pm10',
});

export function zigbeeEntry(fields: Fields, topic: string): Entry {
  const entry: Entry = zigbeeValues(fields);
  const stationPressure = measure(fields.pressure, 'pressure', pressureUnitOf(fields.pressure));
  // A leak sensor that is named for the rain has been put out to feel it.
  const leak = isNamedForRain(topic) ? fields.water_leak : undefined;
  const precipitating = wetnessOf(fields.rain ?? fields.rainwater ?? fields.rain_status ?? leak);
  if (stationPressure !== null) entry.stationPressure = stationPressure;
  if (precipitating !== null) entry.flags = { precipitating };
  return entry;
}

function isNamedForRain(topic: string): boolean {
  const { subject, hasUnknownEnd, place } = parseName(topic.slice(topic.lastIndexOf('/') + 1));
  return subject === 'rain' && !hasUnknownEnd && place !== 'elsewhere';
}

/** Zigbee2MQTT has none of these names, so a flow has made a flat object of its message. */
const isRewritten = (fields: Fields): boolean =>
  Object.keys(fields).some((key) => isFlatKey(key) && /[A-Z]|^(?:code|forecast|visibility)$/.test(key));

const ZIGBEE_COMMAND = /^zigbee2mqtt\/.*\/[gs]et$/;

const zigbee2mqtt: Device = (fields, topic) => {
  if (ZIGBEE_COMMAND.test(topic)) return {};
  if (isRewritten(fields)) return null;
  const isWs90 = 'gust_speed' in fields && 'rain_status' in fields;
  return isWs90 || 'linkquality' in fields || topic.startsWith('zigbee2mqtt/')
    ? zigbeeEntry(fields, topic)
    : null;
};

const ruuviValues = fieldReader({
  temperature: 'temperature',
  humidity: 'humidity',
  stationPressure: { pressure: 'Pa' },
});

const ruuviTag: Device = (fields) =>
  'accelerationX' in fields || 'movementCounter' in fields ? ruuviValues(fields) : null;

const bluetoothValues = fieldReader({
  temperature: { tempc: '°C', tempf: '°F' },
  humidity: 'hum',
  stationPressure: 'pres',
  illuminance: 'lux',
  pm25: 'pm25',
  pm10: 'pm10',
});
/** Grills, plants, tyres, bodies, scales, batteries, energy meters and contacts. */
const NOT_WEATHER_TYPES = /^(?:BBQ|PLANT|TIRE|BODY|SCALE|BATT|ENRG|CTMO)$/;

const openMqttGateway: Device = (fields) => {
  if (!('model_id' in fields && 'id' in fields)) return null;
  return NOT_WEATHER_TYPES.test(textOf(fields.type) ?? '') ? {} : bluetoothValues(fields);
};

const shellyValues = fieldReader({
  temperature: { tC: '°C', tF: '°F', 'tmp.tC': '°C' },
  humidity: ['rh', 'hum.value'],
  illuminance: 'lux',
});
const SHELLY_COMPONENT = /^(?:temperature|humidity|illuminance):\d+$/;

/** One component's status, a notification of several, or the first generation's whole status. */
const shelly: Device = (fields) => {
  if ('tmp' in fields && 'tC' in fieldsAt(fields.tmp))
    return fieldsAt(fields.tmp).is_valid === false ? {} : shellyValues(fields);
  const status = fieldsAt(fields.params ?? fields.result ?? fields);
  if ('id' in status && 'tC' in status) return shellyValues(status);
  const components = Object.keys(status).filter((key) => SHELLY_COMPONENT.test(key));
  if (components.length === 0) return textOf(fields.method)?.startsWith('Notify') ? {} : null;
  // The first of a kind is the device's own, and later ones are probes.
  return Object.assign({}, ...components.toReversed().map((key) => shellyValues(status[key]))) as Entry;
};

const DEVICES = [zigbee2mqtt, ruuviTag, openMqttGateway, shelly];

/** Null if no maker's marks are there. Throws for what is indoors, or no weather. */
export function readDevice(fields: Fields, context: ReadContext): Reading | null {
  if ('condition' in fields) return null;
  for (const device of DEVICES) {
    const entry = device(fields, context.topic ?? '');
    if (!entry) continue;
    if (Object.keys(entry).length === 0) throw new Ignored('The device sent no weather.');
    checkPlace(entry, fields, context);
    return { current: { ...entry, time: timeIn(fields, context) } };
  }
  return null;
}
