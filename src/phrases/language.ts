import type { Language } from '../model/languages';
import { EVERY_LANGUAGE, WORD_LISTS } from './languages';
import { Lexicon } from './lexicon';
import { scan } from './scan';
import { fold } from './spelling';
import type { Term } from './terms';

const LANGUAGES = Object.keys(WORD_LISTS) as readonly Language[];

const lexicons = new Map<Language, Lexicon>();

function lexiconOf(language: Language): Lexicon {
  let lexicon = lexicons.get(language);
  if (!lexicon) lexicons.set(language, (lexicon = new Lexicon(WORD_LISTS[language], EVERY_LANGUAGE)));
  return lexicon;
}

/** The text's terms in the language that explains most of it. A tie goes to `given`, then by the table. */
export function termsInBestLanguage(text: string, given?: Language): Term[] {
  const folded = fold(text);
  let best: Term[] = [];
  let fewest = Infinity;
  for (const language of given ? new Set([given, ...LANGUAGES]) : LANGUAGES) {
    const scanned = scan(folded, lexiconOf(language), fewest);
    if (scanned === null) continue;
    const { terms, unknownLetters } = scanned;
    // "Grad" is a German word, but only in Polish does it say anything.
    if (!terms.some(({ role, meaning }) => role === 'noun' || meaning === 'noData')) continue;
    if (language !== given && isLookalike(text, terms, language)) return [];
    if (unknownLetters === 0) return terms;
    best = terms;
    fewest = unknownLetters;
  }
  return best;
}

/** Judged on the text as typed: "tåke" is fog, but "take 5" is not. */
function isLookalike(text: string, terms: readonly Term[], language: Language): boolean {
  let words = 0;
  for (const { meaning, role } of terms) if (meaning !== 'number' && role !== 'join') words++;
  return words === 1 && lexiconOf(language).lookalikes.test(text);
}
