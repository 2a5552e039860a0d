import { type Concept, CONCEPTS, SPELLINGS } from './vocabulary';

export interface Word {
  readonly text: string;
  /** Null for a word that the vocabulary lacks. */
  readonly concept: Concept | 'number' | null;
}

const LONGEST_WORD = 20;
/** A word this long is known even at the start of an unknown one. A shorter one is not: "window" has no wind. */
const LEAST_PREFIX_LENGTH = 5;
const ROOM = /(?:room|zimmer|raum|kamer)$/;
/** A serial number, or digits alone. */
const NUMBER = /^(?:0x)?[\da-f]*\d[\da-f]*$/;
const SERIAL_OR_WORD = /\b(?:0x)?(?=[a-f]*\d)[\da-f]{4,}\b|\d+|\p{L}+/gu;

/** Splits a name in any style: `wind_kmh`, `tempF`, `windspeedmph`, `Außentemperatur`. */
export function wordsIn(name: string): Word[] {
  const plain = name.normalize('NFKD').replaceAll(/\p{M}/gu, '').replaceAll('ß', 'ss');
  const spaced = SPELLINGS.reduce((text, [pattern, word]) => text.replace(pattern, word), plain)
    .replaceAll(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|_/gu, ' ')
    .toLowerCase();
  return (spaced.match(SERIAL_OR_WORD) ?? []).flatMap((text): Word[] =>
    NUMBER.test(text) ? [{ text, concept: 'number' }] : partsOf(text),
  );
}

function partsOf(compound: string): Word[] {
  const parts: Word[] = [];
  let rest = compound;
  for (let part = firstWordOf(rest); part; part = firstWordOf(rest)) {
    parts.push(part);
    rest = rest.slice(part.text.length);
  }
  const [first] = parts;
  // Only "in" comes before what it describes, as in `intemp`. The f of "flight" is no unit.
  const startsWell = first?.concept !== 'unit' || first.text === 'in' || parts.every(isUnit);
  if (rest === '' && startsWell) return parts;
  if (ROOM.test(compound)) return [{ text: compound, concept: 'elsewhere' }];
  if (first && first.text.length >= LEAST_PREFIX_LENGTH)
    return [first, { text: compound.slice(first.text.length), concept: null }];
  return [{ text: compound, concept: null }];
}

export const isUnit = ({ concept }: Word): boolean => concept === 'unit';

function firstWordOf(letters: string): Word | null {
  for (let length = Math.min(letters.length, LONGEST_WORD); length > 0; length--) {
    const text = letters.slice(0, length);
    const concept = CONCEPTS.get(text);
    if (concept) return { text, concept };
  }
  return null;
}
