import { memoize } from '../model/bounded-maps';
import { DEGREES, JOINS, LIKELIHOODS, type Meaning, type Noun, NOUNS, QUALITIES } from './meanings';
import { type NounSense, senseOf } from './nouns';

type Role = 'noun' | 'degree' | 'likelihood' | 'quality' | 'join' | 'other';

/** A word, a set phrase, a part of a compound, a number or a punctuation mark. */
export interface Term {
  readonly meaning: Meaning | 'number' | 'unknown';
  readonly role: Role;
  readonly sense: NounSense | null;
  /** It has an everyday sense too, as "cloud" and "shower" have. */
  readonly isVague: boolean;
  /** A number's value. */
  readonly value: number;
}

function roleOf(meaning: Meaning): Role {
  if (meaning in NOUNS) return 'noun';
  if (meaning in LIKELIHOODS) return 'likelihood';
  if (meaning === 'very' || DEGREES.some((degree) => degree === meaning)) return 'degree';
  if (QUALITIES.some((quality) => quality === meaning)) return 'quality';
  return JOINS.some((join) => join === meaning) ? 'join' : 'other';
}

function createWordTerm(meaning: Meaning, isVague: boolean): Term {
  const role = roleOf(meaning);
  return { meaning, role, sense: role === 'noun' ? senseOf(meaning as Noun) : null, isVague, value: 0 };
}

const sureTerm = memoize((meaning: Meaning) => createWordTerm(meaning, false));
const vagueTerm = memoize((meaning: Meaning) => createWordTerm(meaning, true));

/** All words with one meaning share a term. */
export function wordTerm(meaning: Meaning, isVague = false): Term {
  return isVague ? vagueTerm(meaning) : sureTerm(meaning);
}

export function valueTerm(meaning: 'number' | 'unknown', value: number): Term {
  return { meaning, role: 'other', sense: null, isVague: false, value };
}

export function isFiller({ meaning }: Term): boolean {
  return meaning === 'filler' || meaning === 'in';
}
