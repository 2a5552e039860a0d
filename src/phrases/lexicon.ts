import type { Meaning, WordList } from './meanings';
import { spellingsOf } from './spelling';
import { type Term, wordTerm } from './terms';

/** A space and a to z, which are the low five bits of their character codes. */
const BRANCHES = 27;
const LOW_BITS = 31;

/** The state before the first letter. No letter leads to it, so it also means "no such word". */
export const START = 0;

export function entriesOf(list = ''): string[] {
  return list.split(',').map((entry) => entry.trim());
}

/** A word list as a trie in one flat array, so that text is matched without being cut into strings. */
export class Lexicon {
  private branches = new Uint16Array(BRANCHES * 1024);
  private readonly terms: (Term | undefined)[] = [undefined];

  constructor(...lists: readonly WordList[]) {
    for (const list of lists) {
      for (const [word, term] of wordsOf(list)) {
        for (const spelling of spellingsOf(word)) this.add(spelling, term);
      }
    }
    this.branches = this.branches.slice(0, this.terms.length * BRANCHES);
  }

  /** `character` is the code of a space or of a to z. */
  next(state: number, character: number): number {
    return this.branches[state * BRANCHES + (character & LOW_BITS)]!;
  }

  termAt(state: number): Term | undefined {
    return this.terms[state];
  }

  private add(word: string, term: Term): void {
    let state = START;
    for (let at = 0; at < word.length; at++) {
      const character = word.charCodeAt(at);
      state = this.next(state, character) || this.grow(state, character);
    }
    this.terms[state] ??= term;
  }

  private grow(from: number, character: number): number {
    const state = this.terms.push(undefined) - 1;
    if (state * BRANCHES === this.branches.length) {
      const larger = new Uint16Array(this.branches.length * 2);
      larger.set(this.branches);
      this.branches = larger;
    }
    this.branches[from * BRANCHES + (character & LOW_BITS)] = state;
    return state;
  }
}

/** Words as written come first, so that they win over another word's inflected form. */
function wordsOf({ words, endings }: WordList): [string, Term][] {
  const written: [string, Term][] = [];
  const inflected: [string, Term][] = [];
  const suffixes = ['', ...entriesOf(endings)];
  for (const [meaning, list] of Object.entries(words) as [Meaning, string][]) {
    const [plain, vague] = [wordTerm(meaning), wordTerm(meaning, true)];
    for (const entry of entriesOf(list)) {
      const term = entry.startsWith('~') ? vague : plain;
      const [first, ...others] = inflect(entry.replace('~', ''), suffixes);
      written.push([first!, term]);
      for (const form of others) inflected.push([form, term]);
    }
  }
  return [...written, ...inflected];
}

function inflect(entry: string, suffixes: readonly string[]): string[] {
  if (!entry.includes('*')) return [entry];
  return suffixes.flatMap((suffix) => inflect(entry.replace('*', suffix), suffixes));
}
