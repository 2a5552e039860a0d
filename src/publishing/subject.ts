import { type Fields, fieldsAt } from '../providers/tools/values';
import { isId, namesOf, namesOfId, partNamesOf, type PlaceNames } from '../targets/mqtt/names';

const KINDS = ['weather', 'window', 'rule'] as const;

/** What a group of topics is about: the weather of a place, or one of its named windows or rules. */
export interface GroupSubject {
  readonly kind: (typeof KINDS)[number];
  readonly place: string;
  /** The name of the window or the rule. It is empty for a place's own weather. */
  readonly name: string;
  /** What the place is called in topics and entities. A node without plain ids gives none. */
  readonly placeId?: string;
}

/** The node that a window or a rule comes from. */
export interface SenderLink {
  readonly id: string;
  /** Its wires led straight to the publish node when it was last heard from. */
  readonly isWired: boolean;
}

export const weatherSubject = (place: string): GroupSubject => ({ kind: 'weather', place, name: '' });

export function placeNamesFor(base: string, { place, placeId }: GroupSubject): PlaceNames {
  return placeId === undefined ? namesOf(base, place) : namesOfId(base, placeId);
}

export function namesFor(base: string, subject: GroupSubject): PlaceNames {
  const { kind, name, placeId } = subject;
  const names = placeNamesFor(base, subject);
  return kind === 'weather' ? names : partNamesOf(names, kind, name, placeId !== undefined);
}

/** Null if the fields name no subject. */
export function readSubject({ kind, place, name, placeId }: Fields): GroupSubject | null {
  const known = KINDS.find((each) => each === kind);
  if (!known || typeof place !== 'string' || typeof name !== 'string') return null;
  if (placeId === undefined) return { kind: known, place, name };
  return isId(placeId) ? { kind: known, place, name, placeId } : null;
}

export function readSenderLink(value: unknown): SenderLink | null {
  const { id, isWired } = fieldsAt(value);
  return typeof id === 'string' ? { id, isWired: isWired === true } : null;
}
