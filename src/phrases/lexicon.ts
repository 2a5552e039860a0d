import type { Meaning, WordList } from './meanings';
import { fold, spellingsOf } from './spelling';
import { type Term, wordTerm } from './terms';

/** A space and a to z, which in either case are the low five bits of their character codes. */
const BRANCHES = 27;
const LOW_BITS = 31;

/** The state before the first letter. No letter leads to it, so it also means "no such word". */
export const START = 0;

function itemsOf(list = ''): string[] {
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
    const lookalikes = lists.flatMap((list) => itemsOf(list.lookalikes)).join('|') || '(?!)';
    this.lookalikes = new RegExp(`^[^a-z]*(?:${lookalikes})[^a-z]*$`, 'i');
    for (const list of lists) this.addList(list);
    this.branches = this.branches.slice(0, this.terms.length * BRANCHES);
  }

  /** `character` is the code of a space or of a letter from a to z. */
  next(state: number, character: number): number {
    return this.branches[state * BRANCHES + (character & LOW_BITS)]!;
  }

  termAt(state: number): Term | undefined {
    return this.terms[state];
  }

  /** Uninflected words come first, so that they win over another word's inflected form. */
  private addList(list: WordList): void {
    const entries = entriesOf(list);
    const endings = itemsOf(fold(list.endings));
    for (const { spelling, term } of entries)
      if (!spelling.includes('-')) this.add(START, spelling.replaceAll('*', ''), term, []);
    for (const { spelling, term } of entries) this.add(START, spelling, term, endings);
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
    this.branches[from * BRANCHES + (character & LOW_BITS)] = state;
    return state;
  }
}

function entriesOf({ words }: WordList): { spelling: string; term: Term }[] {
  return (Object.entries(words) as [Meaning, string][]).flatMap(([meaning, list]) => {
    const [plain, vague] = [wordTerm(meaning), wordTerm(meaning, true)];
    return itemsOf(list).flatMap((item) => {
      const term = item.startsWith('~') ? vague : plain;
      return spellingsOf(item.replace('~', '')).map((spelling) => ({ spelling, term }));
    });
  });
}
