import { hasWeather } from '../../model/has-weather';
import type { Language } from '../../model/languages';
import type { Report } from '../../model/report';
import { DAY, toTime } from '../../model/time';
import type { UnitSystem } from '../../model/units';
import { type CqcScale, cqcTexts } from '../cqc';
import { type ConditionOverride, toHomeAssistant } from '../home-assistant';
import { discoveryOf } from '../home-assistant/discovery';
import { entitiesFor } from '../home-assistant/entities';
import { smartThingsTexts } from '../smartthings';
import type { PlaceNames } from './names';
import { plainTexts } from './plain';

export interface TopicSettings {
  readonly units: UnitSystem;
  readonly language: Language;
  readonly homeAssistant: boolean;
  readonly discoveryPrefix: string;
  readonly conditionOverrides: readonly ConditionOverride[];
  readonly cqc: boolean;
  readonly cqcScale: CqcScale;
  readonly smartThings: boolean;
  readonly waterSensor: boolean;
  /** Where the connection's `online` and `offline` go. */
  readonly connectionTopic: string;
}

export interface PlaceView extends PlaceNames {
  /** For people to read. */
  readonly title: string;
  /** The keys of the entities that Home Assistant has been told of. */
  readonly entities: readonly string[];
}

export interface Topics {
  /** What should be retained, in the order of sending. Null for a topic that is to be left as it is. */
  readonly payloads: Map<string, string | null>;
  readonly entities: readonly string[];
}

export const codeTopic = (root: string): string => `${root}/code`;
export const statusTopic = (root: string): string => `${root}/status`;
export const cqcPrefix = (root: string): string => `${root}/cqc`;

/** A place's own topics never end so. */
export const isDiscoveryTopic = (topic: string): boolean => topic.endsWith('/config');

/** The moment from which CQC's days count. Replayed history has a today of its own. */
export function cqcPresent(report: Report, now: number): number {
  const time = toTime(report.time);
  return Math.abs(now - time) < DAY ? now : time;
}

/** Every topic of one place. A topic that was retained before, and is not among these, is to be cleared. */
export function topicsOf(report: Report, place: PlaceView, settings: TopicSettings, now: number): Topics {
  const { root, title } = place;
  const { units, language } = settings;
  const payloads: Topics['payloads'] = new Map([[codeTopic(root), report.code]]);
  const put = (prefix: string, texts: Readonly<Record<string, string | null>>): void => {
    for (const name in texts) payloads.set(`${prefix}/${name}`, texts[name] ?? null);
  };
  put(root, plainTexts(report, units, language));
  if (settings.cqc) {
    const options = { scale: settings.cqcScale, locationName: title, language, now: cqcPresent(report, now) };
    put(cqcPrefix(root), cqcTexts(report, options));
  }
  if (settings.smartThings) put(`${root}/smartthings`, withUnknownsLeft(smartThingsTexts(report, settings)));
  const entities = settings.homeAssistant ? putHomeAssistant(payloads, report, place, settings) : [];
  payloads.set(statusTopic(root), hasWeather(report) ? 'online' : 'offline');
  return { payloads, entities };
}

/** To clear a topic is to send an empty payload, on which the Edge driver fails. */
function withUnknownsLeft(texts: Record<string, string>): Record<string, string | null> {
  const payloads: Record<string, string | null> = { ...texts };
  for (const name in texts) if (name.endsWith('Known')) payloads[name.slice(0, -'Known'.length)] ??= null;
  return payloads;
}

function putHomeAssistant(
  payloads: Topics['payloads'],
  report: Report,
  place: PlaceView,
  { units, language, conditionOverrides, discoveryPrefix, connectionTopic }: TopicSettings,
): string[] {
  const weather = toHomeAssistant(report, { units, language, overrides: conditionOverrides });
  const { forecast_daily: daily, forecast_hourly: hourly, ...state } = weather;
  const entities = entitiesFor(weather, place.entities);
  const prefix = `${place.root}/homeassistant`;
  payloads.set(`${prefix}/state`, JSON.stringify(state));
  for (const [key, forecast] of Object.entries({ forecast_daily: daily, forecast_hourly: hourly })) {
    if (entities.includes(key)) payloads.set(`${prefix}/${key}`, JSON.stringify({ forecast }));
  }
  const availability = [connectionTopic, statusTopic(place.root)];
  const discovery = discoveryOf({ ...place, entities, units, topicPrefix: prefix, availability });
  payloads.set(`${discoveryPrefix}/device/${place.deviceId}/config`, JSON.stringify(discovery));
  return entities;
}
