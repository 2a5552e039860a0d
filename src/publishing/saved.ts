import type { Report } from '../model/report';
import { attempt } from '../model/result';
import { checkedReport } from '../providers/own/report';
import { type Fields, isFields } from '../providers/tools/values';
import { inRemovalOrder } from './retained';

export interface SavedPlace {
  readonly name: string;
  /** What is retained on the broker: the last levels of the topics, by what comes before them. */
  readonly topics: Readonly<Record<string, readonly string[]>>;
  /** The keys of the entities that Home Assistant has been told of. */
  readonly entities: readonly string[];
  /** Null for a place that is being removed. */
  readonly report: Report | null;
  readonly expiry: number;
}

/** What a publish node keeps between runs. Times are milliseconds since 1970. */
export interface Saved {
  /** The identity of the connection that it published through. */
  readonly broker: string;
  readonly places: readonly SavedPlace[];
}

export const FORMAT = {
  extension: 'publish.json',
  version: 1,
  read: ({ broker, places }: Fields): Saved | null =>
    typeof broker === 'string' && Array.isArray(places) && places.every(isPlace) ? { broker, places } : null,
};

function isPlace(place: unknown): place is SavedPlace {
  return (
    isFields(place) &&
    typeof place.name === 'string' &&
    isTexts(place.entities) &&
    isFields(place.topics) &&
    Object.values(place.topics).every(isTexts) &&
    !/[+#]/.test(JSON.stringify(place.topics)) &&
    Number.isFinite(place.expiry) &&
    (place.report === null || isReport(place.report))
  );
}

function isReport(report: unknown): boolean {
  return isFields(report) && 'forecast' in report && attempt(() => checkedReport(report, null)).ok;
}

function isTexts(list: unknown): boolean {
  return Array.isArray(list) && list.every((item) => typeof item === 'string');
}

export function groupTopics(topics: Iterable<string>): SavedPlace['topics'] {
  const groups: Record<string, string[]> = {};
  for (const topic of topics) {
    const cut = topic.lastIndexOf('/') + 1;
    (groups[topic.slice(0, cut)] ??= []).push(topic.slice(cut));
  }
  return groups;
}

export function listTopics({ topics }: SavedPlace): string[] {
  return Object.entries(topics).flatMap(([prefix, levels]) => levels.map((level) => prefix + level));
}

export const topicsToClear = (places: readonly SavedPlace[]): string[] =>
  inRemovalOrder(places.flatMap(listTopics));
