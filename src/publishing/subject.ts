import { type Fields } from '../providers/tools/values';
import { namesOf, partNamesOf, type PlaceNames } from '../targets/mqtt/names';

const KINDS = ['weather', 'window', 'rule'] as const;

/** What a group of topics is about: the weather of a place, or one of its named windows or rules. */
export interface Subject {
  readonly kind: (typeof KINDS)[number];
  readonly place: string;
  /** Of the window or the rule, and else empty. */
  readonly name: string;
}

/** The node that a window or a rule comes from. */
export interface SenderLink {
  readonly id: string;
  /** Its wires led straight to the publish node when it was last heard from. */
  readonly isWired: boolean;
}

export const weatherOf = (place: string): Subject => ({ kind: 'weather', place, name: '' });

export function namesFor(base: string, { kind, place, name }: Subject): PlaceNames {
  const names = namesOf(base, place);
  return kind === 'weather' ? names : partNamesOf(names, kind, name);
}

/** Null if the fields name no subject. */
export function readSubject({ kind, place, name }: Fields): Subject | null {
  const known = KINDS.find((each) => each === kind);
  return known && typeof place === 'string' && typeof name === 'string' ? { kind: known, place, name } : null;
}

export function readSenderLink(value: unknown): SenderLink | null {
  const { id, isWired } = Object(value) as Fields;
  return typeof id === 'string' ? { id, isWired: isWired === true } : null;
}
