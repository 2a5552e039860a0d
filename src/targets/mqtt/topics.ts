import { hasWeather } from '../../model/has-weather';
import type { Report } from '../../model/report';
import type { RuleAnswer } from '../../rules/answer';
import { publishedPresent } from '../present';
import { MQTT_TARGET_NAMES, type MqttTargetName, targetOf, TARGETS } from '../table';
import { type MqttSettings, type PlaceView, type TitledPlace, type Topics, topicsUnder } from '../target';
import { codeTopic, type PlaceNames, statusTopic } from './names';
import { plainTexts } from './plain';

export { codeTopic, statusTopic };
export type TopicSettings = MqttSettings & Readonly<Record<MqttTargetName, boolean>>;

/** None of a place's own topics ends in this way. */
export const isDiscoveryTopic = (topic: string): boolean => topic.endsWith('/config');

export const isForecastTopic = (topic: string): boolean =>
  /\/forecast[/_](daily|hourly|minutely)$/.test(topic);

const enabledTargets = (settings: TopicSettings): MqttTargetName[] =>
  MQTT_TARGET_NAMES.filter((name) => settings[name]);

/** Every topic of one place. A topic that was retained before, and is not among these, is to be cleared. */
export function topicsOf(
  report: Report,
  place: PlaceView,
  settings: TopicSettings,
  now: number,
): Required<Topics> {
  const plain = {
    code: report.code,
    ...plainTexts(report, settings, settings.language, publishedPresent(report, now)),
  };
  const parts = [
    topicsUnder(place.root, plain),
    ...enabledTargets(settings).map((name) => TARGETS[name].mqtt.topics(report, place, settings, now)),
  ];
  const payloads = new Map(parts.flatMap((part) => [...part.payloads]));
  payloads.set(statusTopic(place.root), hasWeather(report) ? 'online' : 'offline');
  return { payloads, entities: parts.flatMap((part) => part.entities ?? []) };
}

/** The topics that a Report gives under any choice of targets and units. */
export function possibleTopicsOf(
  report: Report,
  place: PlaceView,
  settings: TopicSettings,
  now: number,
): Set<string> {
  const ticks = Object.fromEntries(MQTT_TARGET_NAMES.map((name) => [name, true]));
  const { payloads } = topicsOf(
    report,
    place,
    { ...settings, ...ticks, waterSensor: true, alarm: true },
    now,
  );
  const others = MQTT_TARGET_NAMES.flatMap((name) => TARGETS[name].mqtt.otherTopics?.(place) ?? []);
  return new Set([...payloads.keys(), ...others]);
}

/** Every topic of one rule. Like a flag, its plain topic is cleared while the answer is not known. */
export function ruleTopicsOf(
  answer: RuleAnswer,
  rule: PlaceNames,
  place: TitledPlace,
  settings: TopicSettings,
): Topics['payloads'] {
  const parts = enabledTargets(settings).flatMap(
    (name) => TARGETS[name].mqtt.ruleTopics?.(answer, rule, place, settings) ?? [],
  );
  return new Map([
    ...(answer.state === null ? [] : [[rule.root, String(answer.state)] as const]),
    [`${rule.root}/state`, JSON.stringify(answer)],
    ...parts.flatMap((part) => [...part.payloads]),
  ]);
}

export const birthTopicOf = (settings: TopicSettings): string | null =>
  enabledTargets(settings).flatMap((name) => TARGETS[name].mqtt.birthTopic?.(settings) ?? [])[0] ?? null;

export function warningOf(report: Report, settings: TopicSettings, now: number): string | undefined {
  const options = { now: publishedPresent(report, now) };
  return enabledTargets(settings).flatMap((name) => targetOf(name).warnings?.(report, options) ?? [])[0];
}
