import { namesOf, namesOfId, type PlaceNames, plainIdOf, suffixedIdOf } from '../targets/mqtt/names';
import type { GroupSubject } from './subject';

export interface NamingSettings {
  readonly baseTopic: string;
  /** The node's only place, or null if messages name the places. */
  readonly onlyPlace: string | null;
  readonly plainIds: boolean;
}

/** A group of topics that is in use, and the names of its place. */
export interface NamedPlace {
  readonly subject: GroupSubject;
  readonly placeNames: PlaceNames;
}

/** A publish node, as far as the choice of ids goes. */
export interface PlaceHolder extends NamingSettings {
  /** Null if it is not running, so that what it has published is not known. */
  readonly places: readonly NamedPlace[] | null;
}

/**
 * The id for a place of `node`. A place keeps the id that it has. A new one gets its plain id, unless another
 * place has that or is first in line for it.
 */
export function chooseId(place: string, node: PlaceHolder, others: readonly PlaceHolder[]): string {
  const plainId = plainIdOf(place);
  const wanted = namesOfId(node.baseTopic, plainId);
  const isWanted = ({ root, deviceId }: PlaceNames): boolean =>
    root === wanted.root || deviceId === wanted.deviceId;
  let isTaken = false;
  for (const other of [node, ...others]) {
    const isRival = (name: string): boolean => name !== place || other.baseTopic !== node.baseTopic;
    for (const { subject, placeNames } of other.places ?? []) {
      if (isRival(subject.place)) isTaken ||= isWanted(placeNames);
      else if (subject.placeId !== undefined) return subject.placeId;
    }
    const { baseTopic, onlyPlace, plainIds, places } = other;
    if (onlyPlace === null || !isRival(onlyPlace) || (places && places.length > 0)) continue;
    const names = plainIds ? namesOfId(baseTopic, plainIdOf(onlyPlace)) : namesOf(baseTopic, onlyPlace);
    isTaken ||= isWanted(names) && goesFirst(other, node);
  }
  return isTaken ? suffixedIdOf(place) : plainId;
}

/** Decides between two nodes that have not published the id yet, so that it does not matter which speaks first. */
function goesFirst(other: PlaceHolder, node: PlaceHolder): boolean {
  // A node without plain ids has no other name to take, and one that is not running may have this one already.
  if (!other.plainIds || other.places === null || node.onlyPlace === null) return true;
  // By the order of characters, "leeds" goes before "Leeds", and "back_yard" before "back yard".
  return `${other.baseTopic}/${other.onlyPlace}` > `${node.baseTopic}/${node.onlyPlace}`;
}
