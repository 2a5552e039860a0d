/** A bare value that is named by its topic: ESPHome, Homie, WeeWX, ioBroker, Home Assistant's statestream. */
import { readRtl433Topic } from '../stations/rtl-433';
import { measure, unitNamed } from '../tools/numbers';
import type { ReadContext, Reading } from '../tools/provider';
import { Ignored } from '../tools/senders';
import { deviceTimeOf } from '../tools/times';
import { type Fields, isFields, textOf } from '../tools/values';
import { zigbeeEntry } from './devices';
import { parseName } from './names';
import { readSingle } from './single-value';

/** Matches Homie's metadata, and the attributes that the statestream puts beside a sensor's state. */
const METADATA =
  /\/\$|\/(?:friendly_name|attribution|unit_of_measurement|device_class|state_class)$|sensor\/[^/]+\/(?:icon|config|last_\w+)$/;
/** ESPHome and the statestream name an entity's kind in its topic. These kinds are set, and not measured. */
const CONTROL = /\/(?:light|switch|number|select|button|input_number)\/[^/]+\/(?:state|command|brightness)$/;
/** Zigbee2MQTT's own meanings for these keys differ from what their names suggest. */
const ZIGBEE_KEY = /^(?:rain|precip|wind|gust|brightness)/;
const NAMELESS_LEVEL = /^(?:state|status|value|val|\d*)$/i;
/** Under `sensor` and `ext_temperature` are the thermometers. This is the relay's own heat. */
const SHELLY_RELAY = /^shellies\/[^/]+\/temperature/;
/** Homematic's light, as ioBroker passes it on, is a number on a scale of its own. */
const HOMEMATIC_LIGHT = /^hm-rpc.*[./](?:ILLUMINATION|BRIGHTNESS)$/;
/** WeeWX's default topics, where plain rain is that of the period. */
const WEEWX_RAIN = /^weather\/rain_(mm|cm|in)$/;

/** Null if the topic names no weather, or the payload is no value of it. */
export function readTopicValue(payload: unknown, topic: string, context: ReadContext): Reading | null {
  if (METADATA.test(topic)) throw new Ignored('The topic describes a sensor, and holds no reading.');
  if (isFields(payload) && !isWrappedValue(payload)) return null;
  const { value, val, state, unit, ts, time } = isFields(payload) ? payload : ({ value: payload } as Fields);
  const raw = value ?? val ?? state;
  if (context.isCode(textOf(raw) ?? '') || CONTROL.test(topic)) return null;
  const levels = topic.slice(-500).split(topic.includes('/') ? '/' : '.');
  return (
    readKnownTopic(raw, topic, levels, context) ??
    readSingle(
      {
        name: nameIn(levels),
        raw,
        unit: textOf(unit),
        path: topic,
        time: deviceTimeOf(ts ?? time, context.now),
      },
      context,
    )
  );
}

/** Such as ioBroker's `{ val, ack, ts }`. With a name of its own, an object says more than its topic. */
function isWrappedValue(fields: Fields): boolean {
  const hasValue =
    'value' in fields || 'val' in fields || ('state' in fields && Object.keys(fields).length <= 2);
  return (
    hasValue &&
    !('condition' in fields) &&
    Object.keys(fields).every((key) => parseName(key).subject === null)
  );
}

function readKnownTopic(raw: unknown, topic: string, levels: string[], context: ReadContext): Reading | null {
  if (SHELLY_RELAY.test(topic)) throw new Ignored('That is the temperature of the relay.');
  if (HOMEMATIC_LIGHT.test(topic)) throw new Ignored('That light value has no unit.');
  const rainUnit = unitNamed('depth', WEEWX_RAIN.exec(topic)?.[1]);
  if (rainUnit) return { current: { precipitation: measure(raw, 'depth', rainUnit) } };
  const key = levels.at(-1)!;
  if (levels[0] === 'zigbee2mqtt' && ZIGBEE_KEY.test(key) && levels.length > 2) {
    const current = zigbeeEntry({ [key]: raw }, topic);
    if (Object.keys(current).length === 0) throw new Ignored('The device sent no weather.');
    return { current };
  }
  return readRtl433Topic(levels, raw, context);
}

/** The last level that names anything, with the one before it if it needs that, as in `wind/speed`. */
function nameIn(levels: readonly string[]): string {
  const last = levels.findLastIndex((level) => !NAMELESS_LEVEL.test(level));
  const name = levels[last] ?? '';
  const { subject, isAllKnown } = parseName(name);
  return subject === null && (isAllKnown || /\d$/.test(name)) ? `${levels[last - 1] ?? ''}/${name}` : name;
}
