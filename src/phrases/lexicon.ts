import type { Meaning, WordList } from './meanings';
import { fold, spellingsOf } from './spelling';
import { type Term, wordTerm } from './terms';

/** A space and a to z, which are the low five bits of their character codes. */
const BRANCHES = 27;
const LOW_BITS = 31;

/** The state before the first letter. No letter leads to it, so it also means "no such word". */
export const START = 0;

function entriesOf(list = ''): string[] {
  return list
    .split(',')
    .map((entry) => entry.trim())
    .filter(Boolean);
}

/** A word list as a trie in one flat array, so that text is matched without being cut into strings. */
export class Lexicon {
  readonly lookalikes: RegExp;
  private branches = new Uint16Array(BRANCHES * 1024);
  private readonly terms: (Term | undefined)[] = [undefined];

  constructor(...lists: readonly WordList[]) {
    const lookalikes = lists.flatMap((list) => entriesOf(list.lookalikes)).join('|') || '(?!)';
    this.lookalikes = new RegExp(`^[^a-z]*(?:${lookalikes})[^a-z]*$`, 'i');
    for (const list of lists) {
      for (const [word, term] of wordsOf(list)) this.add(word, term);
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

/** Uninflected words come first, so that they win over another word's inflected form. */
function wordsOf({ words, endings }: WordList): [string, Term][] {
  const uninflected: [string, Term][] = [];
  const inflected: [string, Term][] = [];
  const suffixes = entriesOf(fold(endings));
  for (const [meaning, list] of Object.entries(words) as [Meaning, string][]) {
    const [plain, vague] = [wordTerm(meaning), wordTerm(meaning, true)];
    for (const entry of entriesOf(list)) {
      const term = entry.startsWith('~') ? vague : plain;
      for (const spelling of spellingsOf(entry.replace('~', ''))) {
        const bare = spelling.replaceAll('*', '');
        for (const form of inflect(spelling, suffixes))
          (form === bare ? uninflected : inflected).push([form, term]);
      }
    }
  }
  return uninflected.concat(inflected);
}

function inflect(entry: string, suffixes: readonly string[]): string[] {
  const at = entry.search(/[*-]/);
  if (at === -1) return [entry];
  const stem = entry.slice(0, at);
  const forms: string[] = [];
  for (const rest of inflect(entry.slice(at + 1), suffixes)) {
    if (entry[at] === '*') forms.push(stem + rest);
    for (const suffix of suffixes) forms.push(stem + suffix + rest);
  }
  return forms;
}
