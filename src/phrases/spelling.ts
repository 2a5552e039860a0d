const LIGATURES: Readonly<Record<string, string>> = { æ: 'ae', œ: 'oe', ß: 'ss', ø: 'o', ł: 'l' };
const DIGRAPHS: Readonly<Record<string, string>> = { ä: 'ae', ö: 'oe', ø: 'oe', ü: 'ue', å: 'aa' };

/** Lower case, with no accents. Emoji, dashes and the like become spaces; other scripts stay as they are. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (!/[^ -~]/.test(lower)) return lower;
  return lower
    .replace(/°[cf]?/g, ' deg ')
    .normalize('NFKD')
    .replace(/[\p{M}\u00ad]/gu, '')
    .replace(/[æœßøł]/g, (letter) => LIGATURES[letter]!)
    .replace(/\n/g, '. ')
    .replace(/[^ -~\p{L}\ufffd]/gu, ' ');
}

/** The ways that people type a word: "bewölkt" as bewolkt or bewoelkt, "ice pellets" also as one word. */
export function spellingsOf(word: string): Set<string> {
  const accented = /[^ -~]/.test(word)
    ? [word, word.replace(/[äöøüå]/g, (letter) => DIGRAPHS[letter]!), word.replaceAll('æ', 'a')].map(fold)
    : [word];
  return new Set(accented.flatMap((spelling) => [spelling, spelling.replaceAll(' ', '')]));
}
