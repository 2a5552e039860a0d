import type { Language } from '../model/languages';
import { unknownLetters } from './evidence';
import { EVERY_LANGUAGE, WORD_LISTS } from './languages';
import { entriesOf, Lexicon } from './lexicon';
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

/** The text's terms in the language that explains most of it. A tie goes to `preferred`, then by the table. */
export function termsInBestLanguage(text: string, preferred: Language = 'en'): Term[] {
  const folded = fold(text);
  let best = scan(folded, lexiconOf(preferred));
  let fewest = unknownLetters(best);
  for (const language of LANGUAGES) {
    if (fewest === 0) break;
    if (language === preferred) continue;
    const terms = scan(folded, lexiconOf(language));
    const unknown = unknownLetters(terms);
    if (unknown < fewest && !isLookalike(text, language)) [best, fewest] = [terms, unknown];
  }
  return best;
}

function isLookalike(text: string, language: Language): boolean {
  return entriesOf(WORD_LISTS[language].lookalikes).includes(text.trim().toLowerCase());
}
