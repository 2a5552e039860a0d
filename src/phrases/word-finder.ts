import { memoize } from '../model/bounded-maps';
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
const IRREGULAR = /[,~](?![a-z]{2})(?=([a-z][à-ż]|[^~]))/g;

/** What all spellings of a word begin with, from its first letter or two: "l" and "ä" give "la". */
const plainStartOf = memoize((start: string) => fold(start).slice(0, start.length));

/** Searches a word list as it is written, since splitting all of it would take far longer than reading a phrase. */
export class WordFinder {
  readonly endings: readonly string[];
  /** The list's own keys, since a string that is cut from the text is several times slower to compare. */
  private readonly meanings: readonly Meaning[];
  /** The index of each meaning, with its words: `|0:,rain*,~wet|1:,snow*|`. */
  private readonly text: string;
  /** Where the irregular words begin in the text, by their plain start. */
  private readonly irregular: Partial<Record<string, number[]>> = {};
  private readonly found = new Map<number, Entry[]>();

  constructor({ words, endings }: WordList) {
    this.endings = itemsOf(fold(endings));
    this.meanings = Object.keys(words) as Meaning[];
    const lists = Object.values(words).map((list, index) => `|${index}:,${list}`);
    this.text = `${lists.join('')}|`.replaceAll(/,\s+/g, ',');
    for (const match of this.text.matchAll(IRREGULAR))
      (this.irregular[plainStartOf(match[1]!)] ??= []).push(match.index + 1);
  }

  /** In the list's order. */
  entriesWith(prefix: string): Entry[] {
    const starts = [...(this.irregular[prefix[0]!] ?? [])];
    if (prefix.length > 1)
      starts.push(
        ...(this.irregular[prefix] ?? []),
        ...this.startsAfter(',', prefix),
        ...this.startsAfter('~', prefix),
      );
    return starts
      .sort((a, b) => a - b)
      .flatMap((at) => this.entriesAt(at).filter((entry) => entry.prefix === prefix));
  }

  private startsAfter(mark: string, prefix: string): number[] {
    const starts: number[] = [];
    let at = 0;
    while ((at = this.text.indexOf(mark + prefix, at) + 1) > 0) starts.push(at);
    return starts;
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
