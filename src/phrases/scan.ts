import { type Lexicon, START } from './lexicon';
import { isFiller, type Term, valueTerm, wordTerm } from './terms';

/** Enough for "lights-snow-showers-and-thunder-day". It also bounds the search through a hostile word. */
const MAX_PARTS = 7;
const MIN_PART_LENGTH = 3;
const SPACE = 32;
const NO_MATCH = -1;

const UNKNOWN = valueTerm('unknown', 0);
const STOP = wordTerm('stop');
const AND = wordTerm('and');
const CODE = wordTerm('offTopic');

const MARK_TERMS = Object.entries({
  '.;!': STOP,
  ',': wordTerm('comma'),
  '&+': AND,
  '%': wordTerm('percent'),
  '={}<>@\\$?': CODE,
});

/** By ASCII code. Any other mark is a space. */
const MARKS = Array.from(
  { length: 128 },
  (_, code) => MARK_TERMS.find(([marks]) => marks.includes(String.fromCharCode(code)))?.[1],
);

/**
 * The terms of folded text. A word is known only if listed words make up the whole of it. Gives up, with null,
 * once unknown words have `limit` letters.
 */
export function scan(
  text: string,
  lexicon: Lexicon,
  limit: number,
): { terms: Term[]; unknownLetters: number } | null {
  const terms: Term[] = [];
  let unknownLetters = 0;
  let at = 0;
  while (at < text.length) {
    const character = text.charCodeAt(at);
    if (character === SPACE) at++;
    else if (isOfWord(character)) {
      const start = at;
      at = matchWord(text, start, lexicon, terms);
      if (at !== NO_MATCH) continue;
      at = endOfWord(text, start);
      terms.push(UNKNOWN);
      unknownLetters += at - start;
      if (unknownLetters >= limit) return null;
    } else if (isDigit(character)) at = scanNumber(text, at, terms);
    else {
      const mark = MARKS[character];
      at++;
      if (mark && !(mark === STOP && isLetter(characterAt(text, at)))) terms.push(mark);
    }
  }
  return { terms, unknownLetters };
}

function endOfWord(text: string, start: number): number {
  let end = start;
  while (isOfWord(characterAt(text, end))) end++;
  return end;
}

/** Most words are listed whole, so the search for parts is left for those that are not. */
function matchWord(text: string, start: number, lexicon: Lexicon, terms: Term[]): number {
  let state = START;
  let at = start;
  let character = text.charCodeAt(at);
  while (isLetter(character) && (state = lexicon.next(state, character)) !== START)
    character = characterAt(text, ++at);
  const term = lexicon.termAt(state);
  if (term === undefined || isOfWord(character))
    return matchPart(text, start, start, START, 0, lexicon, terms);
  const beginsPhrase = isGap(character) && lexicon.next(state, SPACE) !== START;
  const end = beginsPhrase ? matchPart(text, start, at, state, 0, lexicon, terms) : NO_MATCH;
  if (end !== NO_MATCH) return end;
  terms.push(term);
  return at;
}

/** Matches the longest entry after which the rest of the word matches too, and returns where that ends. */
function matchPart(
  text: string,
  start: number,
  from: number,
  begun: number,
  part: number,
  lexicon: Lexicon,
  terms: Term[],
): number {
  let state = begun;
  let at = from;
  let term: Term | undefined;
  while (term === undefined) {
    if (at === text.length) return NO_MATCH;
    const character = text.charCodeAt(at++);
    if (isLetter(character)) state = lexicon.next(state, character);
    else if (!isGap(character)) return NO_MATCH;
    else {
      state = lexicon.next(state, SPACE);
      while (state !== START && at < text.length && isGap(text.charCodeAt(at))) at++;
    }
    if (state === START) return NO_MATCH;
    term = lexicon.termAt(state);
  }
  const longer = matchPart(text, start, at, state, part, lexicon, terms);
  if (longer !== NO_MATCH) return longer;

  const isLast = !isOfWord(characterAt(text, at));
  if (!fits(term, at - start, part === 0, isLast)) return NO_MATCH;
  const count = terms.length;
  if (isLast || !isFiller(term)) terms.push(term);
  if (isLast) return at;
  const end = part + 1 < MAX_PARTS ? matchPart(text, at, at, START, part + 1, lexicon, terms) : NO_MATCH;
  if (end === NO_MATCH) terms.length = count;
  return end;
}

/** Small words may only link the parts of a compound, or "Snowden" would be snow and "nessun" sun. */
function fits(term: Term, length: number, isFirst: boolean, isLast: boolean): boolean {
  if (isFirst && isLast) return true;
  if (isFiller(term) || term.role === 'join') return !isFirst && !isLast;
  return length >= MIN_PART_LENGTH || term.meaning === 'not';
}

function scanNumber(text: string, start: number, terms: Term[]): number {
  let value = 0;
  let at = start;
  for (let digit; isDigit((digit = characterAt(text, at))); at++) value = value * 10 + digit - 48;
  if (isDigit(characterAt(text, at + 1)) && '.,'.includes(text[at]!)) {
    for (let place = 0.1; isDigit(characterAt(text, ++at)); place /= 10)
      value += (text.charCodeAt(at) - 48) * place;
  }
  terms.push(valueTerm('number', value));
  return at;
}

/** Past the end there is a gap. Reading there with charCodeAt gives NaN, which V8 is slow to handle. */
function characterAt(text: string, at: number): number {
  return at < text.length ? text.charCodeAt(at) : SPACE;
}

function isLetter(character: number): boolean {
  return (character >= 97 && character <= 122) || (character >= 65 && character <= 90);
}

function isDigit(character: number): boolean {
  return character >= 48 && character <= 57;
}

function isOfWord(character: number): boolean {
  return isLetter(character) || character > 127;
}

function isGap(character: number): boolean {
  return character === SPACE || !(isOfWord(character) || isDigit(character) || MARKS[character]);
}
