import type { WordList } from './meanings';
import type { Term } from './terms';
import { itemsOf, WordFinder } from './word-finder';

/** A space and a to z, which in either case are the low five bits of their character codes. */
const BRANCHES = 27;
const LOW_BITS = 31;
const LETTERS = ' abcdefghijklmnopqrstuvwxyz';

/** The state before the first letter. No letter leads to it, so it also means "no such word". */
export const START = 0;

const branchOf = (state: number, character: number): number => state * BRANCHES + (character & LOW_BITS);

const finders = new Map<WordList, WordFinder>();

/** One list is part of every language's lexicon. */
function finderOf(list: WordList): WordFinder {
  if (!finders.has(list)) finders.set(list, new WordFinder(list));
  return finders.get(list)!;
}

/**
 * Word lists as a trie in one flat array, so that text is matched without being cut into strings. Words go in
 * when a text first has their first two letters, since adding them all at once would hold up every flow.
 */
export class Lexicon {
  readonly lookalikes: RegExp;
  private branches = new Uint16Array(BRANCHES * 64);
  /** States 1 to 26 are those after a first letter. */
  private readonly terms = Array.from<Term | undefined>({ length: BRANCHES });
  private readonly isLoaded = new Uint8Array(BRANCHES * BRANCHES);
  private readonly finders: readonly WordFinder[];

  constructor(...lists: readonly WordList[]) {
    const lookalikes = lists.flatMap((list) => itemsOf(list.lookalikes)).join('|') || '(?!)';
    this.lookalikes = new RegExp(`^[^a-z]*(?:${lookalikes})[^a-z]*$`, 'i');
    this.finders = lists.map(finderOf);
  }

  /** `character` is the code of a space or of a letter from a to z. */
  next(state: number, character: number): number {
    const branch = branchOf(state, character);
    const next = this.branches[branch]!;
    if (next !== START || state >= BRANCHES || this.isLoaded[branch]) return next;
    this.load(state, character & LOW_BITS);
    return this.branches[branch]!;
  }

  termAt(state: number): Term | undefined {
    return this.terms[state];
  }

  private load(state: number, letter: number): void {
    this.isLoaded[branchOf(state, letter)] = 1;
    if (LETTERS[letter] === ' ') return;
    if (state === START) this.branches[letter] = letter;
    const prefix = `${LETTERS[state]}${LETTERS[letter]}`.trim();
    for (const finder of this.finders) {
      const entries = finder.entriesWith(prefix);
      // Uninflected words come first, so that they win over another word's inflected form.
      for (const { spelling, term } of entries)
        if (!spelling.includes('-')) this.add(START, spelling.replaceAll('*', ''), term, []);
      for (const { spelling, term } of entries) this.add(START, spelling, term, finder.endings);
    }
  }

  /** Every form of `spelling`, from that state on. */
  private add(from: number, spelling: string, term: Term, endings: readonly string[]): void {
    const mark = spelling.search(/[*-]/);
    if (mark === -1) {
      this.terms[this.extend(from, spelling)] ??= term;
      return;
    }
    const stem = this.extend(from, spelling.slice(0, mark));
    const rest = spelling.slice(mark + 1);
    if (spelling[mark] === '*') this.add(stem, rest, term, endings);
    for (const ending of endings) this.add(this.extend(stem, ending), rest, term, endings);
  }

  private extend(from: number, letters: string): number {
    let state = from;
    for (let at = 0; at < letters.length; at++) {
      const character = letters.charCodeAt(at);
      state = this.next(state, character) || this.grow(state, character);
    }
    return state;
  }

  private grow(from: number, character: number): number {
    const state = this.terms.push(undefined) - 1;
    if (state * BRANCHES === this.branches.length) {
      const larger = new Uint16Array(this.branches.length * 2);
      larger.set(this.branches);
      this.branches = larger;
    }
    this.branches[branchOf(from, character)] = state;
    return state;
  }
}
