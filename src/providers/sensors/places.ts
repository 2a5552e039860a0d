/** Tells what is indoors, or no weather at all. */
import type { Entry, ReadContext } from '../tools/provider';
import { Ignored } from '../tools/senders';
import type { Fields } from '../tools/values';
import { isOnlyOutdoors } from './fields';
import { type Place, placeOf } from './names';

/** Beside one of these keys, a plain temperature is that of soil, water, a thermostat or the electronics. */
const OTHER_DEVICE =
  /^(?:soil_?moisture|moisture|ph|orp|tds|contact|power|apower|energy|relays|meters|water_leak|smoke|system_mode|hvac_\w+|\w*set_?point|target_temp\w*)$/i;
/** Such devices hang in rooms, unless they are said not to. */
const ROOM_DEVICE = /^(?:e?co2|t?voc|occupancy|presence)$/i;

/** Where a device hangs, by its other keys and by the place that its topic names. */
export function placeOfDevice(fields: Fields, topic: string | null): Place {
  const keys = Object.keys(fields);
  if (keys.some((key) => OTHER_DEVICE.test(key))) return 'elsewhere';
  return placeOf(topic ?? '') ?? (keys.some((key) => ROOM_DEVICE.test(key)) ? 'elsewhere' : null);
}

/** Throws, unless the user chose the sensor by one of these names. */
export function refuseElsewhere(
  names: readonly (string | null | undefined)[],
  { sensorIds }: ReadContext,
): void {
  if (names.some((name) => name && sensorIds.includes(name.toLowerCase()))) return;
  throw new Ignored(
    'The sensor seems to be indoors, or not for weather. If it is outdoors, set sensorId to its topic.',
  );
}

/** Throws for the entry of a device that is of another place. */
export function checkPlace(entry: Entry, fields: Fields, context: ReadContext): void {
  if (placeOfDevice(fields, context.topic) === 'elsewhere' && !Object.keys(entry).some(isOnlyOutdoors))
    refuseElsewhere([context.topic], context);
}
