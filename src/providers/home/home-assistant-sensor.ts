/** Home Assistant's `sensor` and `binary_sensor` entities. */
import { parseName, type SensorSubject } from '../sensors/names';
import { readSingle, type SingleValue } from '../sensors/single-value';
import { isRecentStrike } from '../stations/lightning';
import type { Provider, ReadContext, Reading } from '../tools/provider';
import { Ignored, isWanted } from '../tools/senders';
import { timeOf } from '../tools/times';
import { type Fields, fieldsAt, isFields, isMissing, switchOf, textOf } from '../tools/values';
import { eventDataIn, newStateIn, reportedAt } from './home-assistant/events';

const SENSOR_ID = /^(?:binary_)?sensor\./;

const SUBJECTS = new Map<unknown, SensorSubject>([
  ['temperature', 'temperature'],
  ['humidity', 'humidity'],
  ['atmospheric_pressure', 'pressure'],
  ['wind_speed', 'wind'],
  ['wind_direction', 'wind'],
  ['illuminance', 'light'],
  ['irradiance', 'radiation'],
  ['precipitation', 'rain'],
  ['precipitation_intensity', 'rain'],
  ['pm25', 'pm25'],
  ['pm10', 'pm10'],
]);
/** Leak sensors, boilers and cars have these too, so only the name can tell. */
const GENERAL_CLASSES = new Set<unknown>([undefined, null, 'moisture', 'pressure', 'speed', 'distance']);
/** What a class says beyond its subject, in the words of a name. */
const CLASS_WORDS = new Map<unknown, string>([
  ['wind_direction', 'direction'],
  ['precipitation_intensity', 'rate'],
]);

/** From a state, or from a change of state in any of its wrappings. */
function sensorIn(value: unknown): Fields | null {
  if (!isFields(value)) return null;
  const change = eventDataIn(value);
  const { entity_id } = change;
  if (typeof entity_id !== 'string' || !SENSOR_ID.test(entity_id)) return null;
  if ('new_state' in change) return newStateIn(change, entity_id);
  return 'state' in change ? change : null;
}

/** Null for a sensor whose state is words, such as a forecast's summary. */
function readSensor(entity: Fields, context: ReadContext): Reading | null {
  const station = String(entity.entity_id);
  const { state } = entity;
  if (context.isCode(textOf(state) ?? '')) return null;
  const time = timeOf(reportedAt(entity));
  const single = singleOf(entity, station);
  const reading = single && readSingle({ ...single, time }, context);
  if (!reading && !isMissing(state) && !/^[-\d]/.test(textOf(state) ?? '0') && switchOf(state) === null)
    return null;
  if (!isWanted([station], context)) throw new Ignored('The entity is not the sensorId that is set.');
  if (!reading && !isMissing(state)) throw new Ignored('The entity is not one that measures the weather.');
  const current = { time, ...reading?.current };
  // The distance outlasts the storm.
  if (!isRecentStrike(timeOf(entity.last_changed), context.now)) delete current.lightningDistance;
  return { station, current };
}

function singleOf({ state, attributes }: Fields, id: string): SingleValue | null {
  const { device_class: kind, state_class, unit_of_measurement, friendly_name } = fieldsAt(attributes);
  const subject = SUBJECTS.get(kind);
  if (!subject && !GENERAL_CLASSES.has(kind)) return null;
  const own = id.replace(SENSOR_ID, '');
  const shown = textOf(friendly_name) ?? '';
  const words =
    CLASS_WORDS.get(kind) ?? (subject === 'rain' && state_class === 'total_increasing' ? 'total' : '');
  return {
    name: `${parseName(own).subject || !shown ? own : shown} ${id.startsWith('binary') ? 'state' : words}`,
    raw: state,
    unit: textOf(unit_of_measurement),
    subject,
    id,
    path: shown,
  };
}

export const homeAssistantSensor: Provider = {
  id: 'home-assistant-sensor',
  name: 'Home Assistant sensor',
  read(payload, context) {
    const entity = sensorIn(payload);
    return entity && readSensor(entity, context);
  },
  readMessage({ payload, data }, context) {
    const entity = sensorIn(data);
    if (!entity) return null;
    // The node can turn the state into a number or a boolean.
    const isItsState =
      textOf(payload) === textOf(entity.state) ||
      Number(textOf(payload) ?? NaN) === Number(textOf(entity.state) ?? NaN) ||
      payload === switchOf(entity.state);
    return isItsState ? readSensor(entity, context) : null;
  },
};
