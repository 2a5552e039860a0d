import type { Meaning, WordList } from './meanings';
import { fold, spellingsOf } from './spelling';
import { type Term, wordTerm } from './terms';

/** One way to type a word of a list. It still has the list's marks for endings. */
export interface Entry {
  readonly spelling: string;
  readonly prefix: string | undefined;
  readonly term: Term;
}

export function itemsOf(list = ''): string[] {
  return list.match(/[^\s,][^,]*/g) ?? [];
}

/** A spelling's first two letters, or only its first if no letter follows. */
const prefixOf = (spelling: string): string | undefined => /^[a-z]{1,2}/.exec(spelling)?.[0];

/** A word that does not begin with two plain letters. Only its spellings tell its prefix. */
const IRREGULAR = /(?<=[,~])(?![a-z]{2})[^~]/g;

/** Searches a word list as it is written, since splitting all of it would take far longer than reading a phrase. */
export class WordFinder {
  readonly endings: readonly string[];
  /** The list's own keys, since a string that is cut from the text is several times slower to compare. */
  private readonly meanings: readonly Meaning[];
  /** The index of each meaning, with its words: `|0:,rain*,~wet|1:,snow*|`. */
  private readonly text: string;
  /** Words are known by where they begin in the text. */
  private readonly irregular: readonly number[];
  private readonly found = new Map<number, Entry[]>();

  constructor({ words, endings }: WordList) {
    this.endings = itemsOf(fold(endings));
    this.meanings = Object.keys(words) as Meaning[];
    const lists = Object.values(words).map((list, index) => `|${index}:,${list}`);
    this.text = `${lists.join('')}|`.replaceAll(/,\s+/g, ',');
    this.irregular = Array.from(this.text.matchAll(IRREGULAR), ({ index }) => index);
  }

  /** In the list's order. */
  entriesWith(prefix: string): Entry[] {
    const { text } = this;
    const starts = this.irregular.filter((at) => text[at] === prefix[0] || text[at]! > '~');
    if (prefix.length > 1) {
      for (let at = text.indexOf(prefix); at >= 0; at = text.indexOf(prefix, at + 1))
        if (text[at - 1] === ',' || text[at - 1] === '~') starts.push(at);
    }
    return starts
      .sort((a, b) => a - b)
      .flatMap((at) => this.entriesAt(at).filter((entry) => entry.prefix === prefix));
  }

  private entriesAt(at: number): Entry[] {
    let entries = this.found.get(at);
    if (entries === undefined) {
      const { text } = this;
      const head = text.lastIndexOf('|', at) + 1;
      const meaning = this.meanings[Number(text.slice(head, text.indexOf(':', head)))]!;
      const term = wordTerm(meaning, text[at - 1] === '~');
      const word = text.slice(at, text.indexOf('|', at)).split(',', 1)[0]!;
      entries = spellingsOf(word).map((spelling) => ({ spelling, prefix: prefixOf(spelling), term }));
      this.found.set(at, entries);
    }
    return entries;
  }
}
