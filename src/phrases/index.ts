import { isKnownCode } from '../model/codes';
import { NO_DATA, type Weather } from '../model/condition';
import type { Language } from '../model/languages';
import { CODE_CONDITIONS } from '../model/traits';
import { isAboutWeather, saysNoData } from './evidence';
import { interpret } from './interpret';
import { termsInBestLanguage } from './language';

const MAX_PHRASE_LENGTH = 2000;

/** Far more than the phrases of any service. With the length limit, a cache stays under a few megabytes. */
const CACHE_SIZE = 512;

const caches = new Map<Language | undefined, Map<string, Weather | null>>();

/**
 * What the words say, or null if they are not about weather. `language` settles words that several languages
 * have; the others are still read. The result is shared: do not change it.
 */
export function readPhrase(text: string, language?: Language): Weather | null {
  if (text.length > MAX_PHRASE_LENGTH) return null;
  let cache = caches.get(language);
  let weather = cache?.get(text);
  if (weather !== undefined) return weather;
  weather = read(text, language);
  if (!cache || cache.size >= CACHE_SIZE) caches.set(language, (cache = new Map()));
  cache.set(text, weather);
  return weather;
}

function read(text: string, language: Language | undefined): Weather | null {
  if (isKnownCode(text)) return { condition: CODE_CONDITIONS[text], isDay: null };
  const terms = termsInBestLanguage(text, language);
  if (isAboutWeather(terms)) return interpret(terms);
  return saysNoData(terms) ? NO_DATA : null;
}
