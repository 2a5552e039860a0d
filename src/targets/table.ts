import { toCard } from './card';
import { cqcMqtt, cqcWarnings, toCqc } from './cqc';
import { toHomeAssistant } from './home-assistant';
import { homeAssistantMqtt } from './home-assistant/discovery';
import { toEmoji, toMdi, toSvg } from './icon';
import { smartThingsMqtt, toSmartThings } from './smartthings';
import type { Target } from './target';
import { toText } from './text';
import { toSentence } from './text/sentence';

/** Users' flows hold these keys, as a format and as a tick box, so none may change. The first is the default. */
// prettier-ignore
export const TARGETS = {
  text: { label: 'Description', options: ['language'], format: toText },
  sentence: { label: 'Sentence', options: ['language', 'units', 'timeZone'], format: toSentence },
  svg: { label: 'SVG picture', options: ['language'], format: toSvg },
  mdi: { label: 'Material Design icon', options: [], format: toMdi },
  emoji: { label: 'Emoji', options: [], format: toEmoji },
  card: { label: 'Dashboard card', options: ['language', 'units', 'timeZone', 'locationName'], format: toCard },
  homeAssistant: { label: 'Home Assistant', options: ['language', 'units'], format: toHomeAssistant, mqtt: homeAssistantMqtt },
  cqc: { label: 'CQC fields', options: ['language', 'locationName', 'scale', 'moniker'], format: toCqc, warnings: cqcWarnings, mqtt: cqcMqtt },
  smartThings: { label: 'SmartThings events', options: ['units', 'waterSensor', 'alarm'], format: toSmartThings, mqtt: smartThingsMqtt },
} as const satisfies Record<string, Target>;

export type TargetName = keyof typeof TARGETS;
export type MqttTargetName = {
  [Name in TargetName]: (typeof TARGETS)[Name] extends { mqtt: object } ? Name : never;
}[TargetName];

export const targetOf = (name: TargetName): Target => TARGETS[name];
export const TARGET_NAMES = Object.keys(TARGETS) as [TargetName, ...TargetName[]];
export const MQTT_TARGET_NAMES = TARGET_NAMES.filter((name) => targetOf(name).mqtt) as MqttTargetName[];
