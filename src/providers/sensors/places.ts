/** Tells what is indoors, or no weather at all. */
import type { Entry, ReadContext } from '../tools/provider';
import { Ignored } from '../tools/senders';
import { type Fields, textOf } from '../tools/values';
import { isOnlyOutdoors } from './fields';
import { parseName, type Placement, placementOf } from './names';

/** Beside one of these keys, a plain temperature is that of soil, water, a thermostat or the electronics. */
const OTHER_DEVICE =
  /^(?:soil_?moisture|moisture|ph|orp|tds|contact|power|apower|energy|relays|meters|water_leak|flood|smoke|vibration|melody|color(?:_\w+)?|system_mode|hvac_\w+|\w*set_?point|target_temp\w*)$/i;
/** Such devices hang in rooms, unless they are said not to. */
const ROOM_DEVICE = /^(?:e?co2|t?voc(?:_index)?|hcho|formaldehyde?|occupancy|presence|action)$/i;
/** A hand-made weather station may have these too. */
const BESIDE_WEATHER = /^(?:soil_?moisture|moisture|power|energy|smoke|flood)$/i;

/** A key such as `co2` or `color` marks a flat object as indoors only in a station, which hears a whole home. */
export function placeOfHandMade(fields: Fields, { topic, isStation }: ReadContext): Placement {
  if (!('temperature' in fields)) return placeOfDevice(fields, topic);
  const measuresAir = 'humidity' in fields || 'pressure' in fields;
  const isHarmless = (key: string): boolean =>
    (measuresAir && BESIDE_WEATHER.test(key)) || (!isStation && (ROOM_DEVICE.test(key) || key === 'color'));
  return placeOfDevice(Object.fromEntries(Object.entries(fields).filter(([key]) => !isHarmless(key))), topic);
}

/** Where a device hangs, by its other keys and by the place that its label or its topic names. */
function placeOfDevice(fields: Fields, topic: string | null): Placement {
  const keys = Object.keys(fields);
  const isLamp = 'brightness' in fields && 'state' in fields;
  if (isLamp || keys.some((key) => OTHER_DEVICE.test(key))) return 'elsewhere';
  return (
    placeOfLabel(fields) ??
    placementOf(topic ?? '') ??
    (keys.some((key) => ROOM_DEVICE.test(key)) ? 'elsewhere' : null)
  );
}

/** A label with unknown words, such as "Bad Tölz", is more likely a town than a room. */
function placeOfLabel({ room, location, name }: Fields): Placement {
  const label = textOf(room ?? location ?? name) ?? '';
  return parseName(label).isAllKnown ? placementOf(label) : null;
}

/** Throws, unless the user chose the sensor by one of these names. */
export function refuseElsewhere(
  names: readonly (string | null | undefined)[],
  { sensorIds }: Pick<ReadContext, 'sensorIds'>,
): void {
  if (names.some((name) => name && sensorIds.includes(name.toLowerCase()))) return;
  throw new Ignored(
    'The sensor seems to be indoors. If it is not, set sensorId to its topic. Those in soil, water or machines are left out too.',
  );
}

/** Throws if the device is not outdoors, unless it measures something that only the outdoors has, such as wind. */
export function checkPlace(
  entry: Entry,
  fields: Fields,
  context: Pick<ReadContext, 'topic' | 'sensorIds'>,
): void {
  if (placeOfDevice(fields, context.topic) === 'elsewhere' && !Object.keys(entry).some(isOnlyOutdoors))
    refuseElsewhere([context.topic], context);
}
