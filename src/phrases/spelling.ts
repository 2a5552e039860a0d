const LIGATURES: Readonly<Record<string, string>> = { æ: 'ae', œ: 'oe', ß: 'ss', ø: 'o', ł: 'l' };
const DIGRAPHS: Readonly<Record<string, string>> = { ä: 'ae', ö: 'oe', ø: 'oe', ü: 'ue', å: 'aa' };

const BEYOND_ASCII = /[^ -~]/;

/** With no accents. Emoji, dashes and the like become spaces; other scripts stay. Case is left to the reader. */
export function fold(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text;
  const latin = text
    .toLowerCase()
    .replace(/°[cf]?/g, ' deg ')
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\u00ad]/g, '')
    .replace(/[æœßøł]/g, (letter) => LIGATURES[letter]!);
  // Patterns for all of Unicode take milliseconds to compile, and the listed languages do not need them.
  if (!BEYOND_ASCII.test(latin)) return latin;
  return latin
    .replace(/\p{M}/gu, '')
    .replace(/\n/g, '. ')
    .replace(/[^ -~\p{L}\ufffd]/gu, ' ');
}

/** The ways that people type a word: "bewölkt" as bewolkt or bewoelkt, "ice pellets" also as one word. */
export function spellingsOf(word: string): string[] {
  const accented = BEYOND_ASCII.test(word)
    ? [
        ...new Set([
          word,
          word.replace(/[äöøüå]/g, (letter) => DIGRAPHS[letter]!),
          word.replaceAll('æ', 'a'),
        ]),
      ].map(fold)
    : [word];
  return word.includes(' ') ? accented.flatMap((each) => [each, each.replaceAll(' ', '')]) : accented;
}
