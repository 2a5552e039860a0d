import type { UnitSystem } from '../../model/units';
import { ENTITIES } from './entities';

interface Device {
  readonly deviceId: string;
  readonly entityPrefix: string;
  readonly title: string;
  /** The keys of the entities to announce. */
  readonly entities: readonly string[];
  readonly units: UnitSystem;
  /** What the topics of its values begin with. */
  readonly topicPrefix: string;
  /** Topics that must all say `online`. */
  readonly availability: readonly string[];
}

const PACKAGE = 'node-red-contrib-weather-type';

const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Releases before 2025.10 make entity ids from names, so names are worded to give the same ids. */
export function deviceName(title: string): string {
  return `${capitalized(title)} weather`;
}

/** The payload of device-based MQTT discovery. */
export function discoveryOf(device: Device): object {
  const { deviceId, entityPrefix, topicPrefix } = device;
  const components = ENTITIES.filter(({ key }) => device.entities.includes(key)).map((entity) => [
    entity.key,
    {
      platform: entity.platform,
      name: capitalized(entity.key.replaceAll('_', ' ')),
      // With an underscore, "garden_apparent" and "temperature" would be "garden" and "apparent_temperature".
      unique_id: `${deviceId}-${entity.key}`,
      default_entity_id: `${entity.platform}.${entityPrefix}_${entity.key}`,
      ...entity.config(topicPrefix, device.units),
    },
  ]);
  return {
    device: { identifiers: [deviceId], name: deviceName(device.title), model: PACKAGE },
    origin: { name: PACKAGE },
    state_topic: `${topicPrefix}/state`,
    qos: 1,
    availability: device.availability.map((topic) => ({ topic })),
    availability_mode: 'all',
    components: Object.fromEntries(components),
  };
}
