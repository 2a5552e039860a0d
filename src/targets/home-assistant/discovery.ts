import { capitalize } from '../../model/text';
import { type PlaceNames, statusTopic } from '../mqtt/names';
import { publishedPresent } from '../present';
import type { MqttSettings, MqttTarget, PlaceView } from '../target';
import { type HomeAssistantWeather, toHomeAssistant } from '.';
import { deviceOf, discoveryTopic } from './device';
import { ENTITIES, entitiesFor } from './entities';
import { valueIn } from './measurements';
import { ruleSensor } from './rule';
import { everySensorsTopic, hasOneSystem, sensorsTopic } from './sensors-topic';

const prefixOf = ({ root }: PlaceNames): string => `${root}/homeassistant`;

export const homeAssistantMqtt: MqttTarget = {
  label: 'Home Assistant',
  birthTopic: ({ discoveryPrefix }) => `${discoveryPrefix}/status`,
  ruleTopics: ruleSensor,
  otherTopics: (place) => everySensorsTopic(prefixOf(place)),
  topics(report, place, settings, now) {
    const { language, conditionOverrides: overrides, units } = settings;
    const options = { language, overrides, now: publishedPresent(report, now) };
    // The weather entity's YAML names one system's units, and Home Assistant converts them for whoever looks.
    const weather = toHomeAssistant(report, { ...options, units });
    const { forecast_daily, forecast_hourly, forecast_minutely, alerts } = weather;
    const sensors = {
      ...(hasOneSystem(settings) ? weather : toHomeAssistant(report, { ...settings, ...options })),
      // Home Assistant adds this total up, so the sensor gets the node's own count in place of the source's.
      precipitation_total: valueIn(settings, 'precipitationTotal', place.rain?.total ?? null),
      precipitation_total_since: place.rain?.since ?? null,
    };
    const entities = entitiesFor(sensors, place.entities);
    const prefix = prefixOf(place);
    const payloads = new Map([
      [`${prefix}/state`, stateText(weather)],
      [sensorsTopic(prefix, settings), stateText(sensors)],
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

/** The lists have topics of their own. */
function stateText(weather: HomeAssistantWeather): string {
  return JSON.stringify(weather, (_key, value: unknown) => (Array.isArray(value) ? undefined : value));
}

/** The payload of device-based MQTT discovery. */
function discoveryOf(device: PlaceView, topicPrefix: string, settings: MqttSettings): object {
  const { deviceId, entityPrefix } = device;
  const components = ENTITIES.filter(({ key }) => device.entities.includes(key)).map((entity) => [
    entity.key,
    {
      platform: entity.platform,
      name: capitalize(entity.key.replaceAll('_', ' ')),
      // With an underscore, "garden_apparent" and "temperature" would be "garden" and "apparent_temperature".
      unique_id: `${deviceId}-${entity.key}`,
      default_entity_id: `${entity.platform}.${entityPrefix}_${entity.key}`,
      // Releases before 2025.10 read this key instead. Later ones accept it quietly beside the other.
      object_id: `${entityPrefix}_${entity.key}`,
      ...entity.config(topicPrefix, settings),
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
