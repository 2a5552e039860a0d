import { statusTopic } from '../mqtt/names';
import { publishedPresent } from '../present';
import type { MqttSettings, MqttTarget, PlaceView } from '../target';
import { toHomeAssistant } from '.';
import { capitalized, deviceOf, discoveryTopic } from './device';
import { ENTITIES, entitiesFor } from './entities';
import { ruleSensor } from './rule';

/**
 * Home Assistant takes in a new unit and a new number at different moments, and would record the mixture. So the
 * sensors read a topic that is named after the units, and are unavailable until they have heard from it.
 */
const sensorsTopic = (prefix: string, { units }: MqttSettings): string => `${prefix}/${units}`;

export const homeAssistantMqtt: MqttTarget = {
  label: 'Home Assistant',
  birthTopic: ({ discoveryPrefix }) => `${discoveryPrefix}/status`,
  ruleTopics: ruleSensor,
  topics(report, place, settings, now) {
    const options = {
      ...settings,
      overrides: settings.conditionOverrides,
      now: publishedPresent(report, now),
    };
    // Home Assistant adds this total up, so it gets the node's own count in place of the source's.
    const weather = {
      ...toHomeAssistant({ ...report, precipitationTotal: place.rain?.total ?? null }, options),
      precipitation_total_since: place.rain?.since ?? null,
    };
    const { forecast_daily, forecast_hourly, forecast_minutely, alerts, ...state } = weather;
    const entities = entitiesFor(weather, place.entities);
    const prefix = `${place.root}/homeassistant`;
    const text = JSON.stringify(state);
    const payloads = new Map([
      [`${prefix}/state`, text],
      [sensorsTopic(prefix, settings), text],
    ]);
    // A removed entity may still be listening, and would complain of a cleared topic.
    const hasListener = (key: string): boolean =>
      [...entities, ...(place.removedEntities ?? [])].includes(key);
    for (const [key, forecast] of Object.entries({ forecast_daily, forecast_hourly, forecast_minutely })) {
      if (hasListener(key)) payloads.set(`${prefix}/${key}`, JSON.stringify({ forecast }));
    }
    if (hasListener('alert')) payloads.set(`${prefix}/alerts`, JSON.stringify({ alerts }));
    const discovery = discoveryOf({ ...place, entities }, prefix, settings);
    payloads.set(discoveryTopic(place, settings), JSON.stringify(discovery));
    return { payloads, entities };
  },
};

/** The payload of device-based MQTT discovery. */
function discoveryOf(device: PlaceView, topicPrefix: string, settings: MqttSettings): object {
  const { deviceId, entityPrefix } = device;
  const components = ENTITIES.filter(({ key }) => device.entities.includes(key)).map((entity) => [
    entity.key,
    {
      platform: entity.platform,
      name: capitalized(entity.key.replaceAll('_', ' ')),
      // With an underscore, "garden_apparent" and "temperature" would be "garden" and "apparent_temperature".
      unique_id: `${deviceId}-${entity.key}`,
      default_entity_id: `${entity.platform}.${entityPrefix}_${entity.key}`,
      // Releases before 2025.10 read this key instead. Later ones accept it quietly beside the other.
      object_id: `${entityPrefix}_${entity.key}`,
      ...entity.config(topicPrefix, settings.units),
    },
  ]);
  // A component that has only its platform tells Home Assistant to remove that entity.
  const removed = ENTITIES.filter(({ key }) => device.removedEntities?.includes(key)).map(
    ({ key, platform }) => [key, { platform }],
  );
  return {
    ...deviceOf(device),
    state_topic: sensorsTopic(topicPrefix, settings),
    qos: 1,
    availability: [
      { topic: settings.connectionTopic },
      { topic: statusTopic(device.root) },
      {
        topic: sensorsTopic(topicPrefix, settings),
        value_template: "{{ 'online' if value else 'offline' }}",
      },
    ],
    availability_mode: 'all',
    components: Object.fromEntries([...removed, ...components]),
  };
}
