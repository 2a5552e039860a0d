import type { Report } from '../model/report';
import { attempt } from '../model/result';
import { checkedReport, isReportLike } from '../providers/own/report';
import { type Fields, fieldsAt, isFields } from '../providers/tools/values';
import { isRuleAnswer, type RuleAnswer } from '../rules/answer';
import { isTopic } from '../targets/mqtt/names';
import type { SavedClaims } from './claims';
import { checkedRainCount, type SavedRainCount } from './rain-count';
import { inRemovalOrder } from './retained';
import { type GroupSubject, readSenderLink, readSubject, type SenderLink } from './subject';

/** A group that has neither weather nor a rule is being removed. Times are milliseconds since 1970. */
export interface SavedGroup {
  readonly subject: GroupSubject;
  readonly sender: SenderLink | null;
  /** What is retained on the broker: the last levels of the topics, by what comes before them. */
  readonly topics: Readonly<Record<string, readonly string[]>>;
  /** The keys of the entities that Home Assistant has been told of. */
  readonly entities?: readonly string[];
  readonly rain?: SavedRainCount | undefined;
  readonly weather?: { readonly report: Report; readonly expiry: number } | null;
  readonly rule?: { readonly answer: RuleAnswer; readonly expiry: number } | null;
}

export interface SavedState extends SavedClaims {
  readonly groups: readonly SavedGroup[];
}

/** What a publish node keeps between runs. */
export interface Saved extends SavedState {
  /** The identity of the connection that it published through. */
  readonly broker: string;
}

export const FORMAT = {
  extension: 'publish.json',
  version: 2,
  read: (fields: Fields, version: number): Saved | null =>
    attempt(() => readSaved(version === 1 ? fromVersion1(fields) : fields)).val,
};

/** Version 1 knew only the weather of places. */
function fromVersion1({ broker, places }: Fields): Fields {
  const groups = (places as Fields[]).map(({ name, topics, entities, report, expiry }) => ({
    subject: { kind: 'weather', place: name, name: '' },
    topics,
    entities,
    weather: report === null ? null : { report, expiry },
  }));
  return { broker, groups, bases: [], removed: [] };
}

/** Throws for what is damaged. */
function readSaved({ broker, groups, bases, removed }: Fields): Saved {
  check(
    typeof broker === 'string' &&
      Array.isArray(groups) &&
      isTexts(bases) &&
      bases.every(isTopic) &&
      isTexts(removed),
  );
  return { broker, groups: groups.map((group) => readGroup(fieldsAt(group))), bases, removed };
}

function readGroup({ topics, entities = [], rain, weather, rule, ...rest }: Fields): SavedGroup {
  const subject = readSubject(fieldsAt(rest.subject));
  check(subject !== null && isTexts(entities) && isTopicGroups(topics));
  const group = {
    subject,
    sender: readSenderLink(rest.sender),
    topics,
    entities,
    rain: rain === undefined ? rain : checkedRainCount(rain),
  };
  if (!weather && !rule) return group;
  const { report, answer, expiry } = fieldsAt(weather ?? rule);
  check(typeof expiry === 'number');
  if (isReportLike(report)) return { ...group, weather: { report: checkedReport(report, null), expiry } };
  check(isRuleAnswer(answer));
  return { ...group, rule: { answer, expiry } };
}

function check(isSound: boolean): asserts isSound {
  if (!isSound) throw new Error('it is damaged');
}

function isTopicGroups(topics: unknown): topics is SavedGroup['topics'] {
  return isFields(topics) && Object.values(topics).every(isTexts) && !/[+#]/.test(JSON.stringify(topics));
}

function isTexts(list: unknown): list is string[] {
  return Array.isArray(list) && list.every((item) => typeof item === 'string');
}

export function groupTopics(topics: Iterable<string>): SavedGroup['topics'] {
  const groups: Record<string, string[]> = {};
  for (const topic of topics) {
    const cut = topic.lastIndexOf('/') + 1;
    (groups[topic.slice(0, cut)] ??= []).push(topic.slice(cut));
  }
  return groups;
}

export function listTopics({ topics }: SavedGroup): string[] {
  return Object.entries(topics).flatMap(([prefix, levels]) => levels.map((level) => prefix + level));
}

export const topicsToClear = ({ groups }: SavedState): string[] => inRemovalOrder(groups.flatMap(listTopics));
