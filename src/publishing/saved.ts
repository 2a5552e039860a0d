import type { Report } from '../model/report';
import { attempt } from '../model/result';
import { checkedReport } from '../providers/own/report';
import { isFields } from '../providers/tools/values';

export const EXTENSION = 'publish.json';
const VERSION = 1;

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

export function encode(saved: Saved): string {
  return JSON.stringify({ version: VERSION, ...saved });
}

/** Throws for what is damaged or too new. */
export function decode(text: string): Saved {
  const saved: unknown = JSON.parse(text);
  if (isFields(saved) && Number(saved.version) > VERSION) throw new Error('a newer release wrote it');
  const isSound =
    isFields(saved) &&
    saved.version === VERSION &&
    typeof saved.broker === 'string' &&
    Array.isArray(saved.places) &&
    saved.places.every(isPlace);
  if (!isSound) throw new Error('it is damaged');
  return saved as unknown as Saved;
}

function isPlace(place: unknown): boolean {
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
