import { memoize } from '../model/bounded-maps';
import { isKnownCode } from '../model/codes';
import { NO_DATA, type Weather } from '../model/condition';
import type { Language } from '../model/languages';
import { CODE_CONDITIONS } from '../model/traits';
import { withCache } from './cache';
import { isAboutWeather, saysNoData } from './evidence';
import { interpret } from './interpret';
import { termsInBestLanguage } from './language';

type Reader = (text: string) => Weather | null;

export const LONGEST_PHRASE = 2000;

const readAnyLanguage = readerFor(undefined);
const readerOf = memoize<Language, Reader>(readerFor);

/**
 * What the words say, or null if they are not about weather. `language` settles words that several languages
 * have; the others are still read. The result is shared: do not change it.
 */
export function readPhrase(text: string, language?: Language): Weather | null {
  if (text.length > LONGEST_PHRASE) return null;
  return language ? readerOf(language)(text) : readAnyLanguage(text);
}

function readerFor(language: Language | undefined): Reader {
  return withCache((text) => {
    // Codes with no underscore are plain English, and looking up every text would be slow.
    if (text.includes('_') && isKnownCode(text)) return { condition: CODE_CONDITIONS[text], isDay: null };
    const terms = termsInBestLanguage(text, language);
    if (isAboutWeather(terms)) return interpret(terms);
    return saysNoData(terms) ? NO_DATA : null;
  });
}
