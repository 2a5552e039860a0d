import type { RuleAnswer } from '../../rules/answer';
import type { PlaceNames } from '../mqtt/names';
import type { MqttSettings, TitledPlace, Topics } from '../target';
import { deviceOf, discoveryTopic } from './device';
import { onOrOff, valueOf } from './entities';

/**
 * A rule's binary sensor, on its place's device. It has a discovery topic of its own, and does not depend on the
 * place's status: a rule that protects something has an answer even when the weather is not known.
 */
export function ruleSensor(
  { name }: RuleAnswer,
  rule: PlaceNames,
  place: TitledPlace,
  settings: MqttSettings,
): Topics {
  const topic = `${rule.root}/state`;
  const sensor = {
    platform: 'binary_sensor',
    name,
    unique_id: rule.deviceId,
    default_entity_id: `binary_sensor.${rule.entityPrefix}`,
    object_id: rule.entityPrefix,
    value_template: onOrOff('state'),
    json_attributes_topic: topic,
    json_attributes_template: `{{ {'reason': ${valueOf('reason')}, 'since': ${valueOf('since')}} | to_json }}`,
    icon: 'mdi:list-status',
  };
  const discovery = {
    ...deviceOf(place),
    state_topic: topic,
    qos: 1,
    availability: [{ topic: settings.connectionTopic }],
    components: { rule: sensor },
  };
  return { payloads: new Map([[discoveryTopic(rule, settings), JSON.stringify(discovery)]]) };
}
