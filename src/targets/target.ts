import type { UnitOptions } from '../model/chosen-units';
import type { Language } from '../model/languages';
import type { Report } from '../model/report';
import type { UnitSystem } from '../model/units';
import type { RuleAnswer } from '../rules/answer';
import type { CqcOptions, CqcScale } from './cqc/options';
import type { ConditionOverride } from './home-assistant/overrides';
import type { PlaceNames } from './mqtt/names';

export type FormatOptions = CqcOptions &
  UnitOptions & {
    waterSensor?: boolean;
    alarm?: boolean;
    timeZone?: string;
  };

export interface Target {
  /** Its name in the format node's list. */
  readonly label: string;
  /** The options that the format node's form shows for it. */
  readonly options: readonly (keyof FormatOptions)[];
  format(report: Report, options: FormatOptions): unknown;
  warnings?(report: Report, options: FormatOptions): string[];
  /** A target that has this gets a tick box in the publish node. */
  readonly mqtt?: MqttTarget;
}

export interface MqttTarget {
  readonly label: string;
  topics(report: Report, place: PlaceView, settings: MqttSettings, now: number): Topics;
  ruleTopics?(answer: RuleAnswer, rule: PlaceNames, place: TitledPlace, settings: MqttSettings): Topics;
  /** The topics that it has for a place only under other units. */
  otherTopics?(place: PlaceNames): string[];
  /** The topic on which the consumer says that it has restarted, and wants everything again. */
  birthTopic?(settings: MqttSettings): string;
}

export interface MqttSettings extends UnitOptions {
  readonly units: UnitSystem;
  readonly language: Language;
  readonly discoveryPrefix: string;
  readonly conditionOverrides: readonly ConditionOverride[];
  readonly cqcScale: CqcScale;
  readonly waterSensor: boolean;
  readonly alarm: boolean;
  /** The topic of the connection's `online` and `offline`. */
  readonly connectionTopic: string;
}

export interface TitledPlace extends PlaceNames {
  readonly title: string;
}

export interface PlaceView extends TitledPlace {
  /** The keys of the entities that have been announced. */
  readonly entities: readonly string[];
  /** The keys of the entities that the user has removed. */
  readonly removedEntities?: readonly string[];
  readonly rain?: CountedRain | null;
}

/** The mm that have fallen since the count began. */
export interface CountedRain {
  readonly total: number;
  readonly since: string;
}

export interface Topics {
  /** What should be retained, in the order of sending. A null leaves its topic as it is. */
  readonly payloads: Map<string, string | null>;
  readonly entities?: readonly string[];
}

export function topicsUnder(prefix: string, texts: Readonly<Record<string, string | null>>): Topics {
  return { payloads: new Map(Object.entries(texts).map(([name, text]) => [`${prefix}/${name}`, text])) };
}
