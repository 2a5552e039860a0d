import { memoize } from '../model/bounded-maps';
import type { Language } from '../model/languages';
import { EVERY_LANGUAGE, WORD_LISTS } from './languages';
import { Lexicon } from './lexicon';
import { scan } from './scan';
import { fold } from './spelling';
import type { Term } from './terms';

interface Candidate {
  readonly language: Language;
  /** It is made when a text first needs it. */
  lexicon: Lexicon | null;
}

const CANDIDATES = (Object.keys(WORD_LISTS) as Language[]).map((language): Candidate => ({
  language,
  lexicon: null,
}));

const candidatesLedBy = memoize((given: Language) =>
  CANDIDATES.toSorted((one, other) => Number(other.language === given) - Number(one.language === given)),
);

/** The text's terms in the language that explains most of it. A tie goes to `given`, then by the table. */
export function termsInBestLanguage(text: string, given?: Language): Term[] {
  const folded = fold(text);
  let best: Term[] = [];
  let fewest = Infinity;
  for (const candidate of given ? candidatesLedBy(given) : CANDIDATES) {
    const { language } = candidate;
    const lexicon = (candidate.lexicon ??= new Lexicon(WORD_LISTS[language], EVERY_LANGUAGE));
    const scanned = scan(folded, lexicon, fewest);
    if (scanned === null) continue;
    const { terms, unknownLetters } = scanned;
    // "Grad" is a German word, but only in Polish does it say anything.
    if (!terms.some(({ role, meaning }) => role === 'noun' || meaning === 'noData')) continue;
    if (language !== given && isLookalike(text, terms, lexicon)) return [];
    if (unknownLetters === 0) return terms;
    best = terms;
    fewest = unknownLetters;
  }
  return best;
}

/** Judged on the text as typed: "tåke" is fog, but "take 5" is not. */
function isLookalike(text: string, terms: readonly Term[], lexicon: Lexicon): boolean {
  let words = 0;
  for (const { meaning, role } of terms) {
    if (meaning !== 'number' && role !== 'join' && ++words > 1) return false;
  }
  return words === 1 && lexicon.lookalikes.test(text);
}
