import type { Language } from '../../model/languages';
import type { WordList } from '../meanings';
import { DANISH } from './da';
import { GERMAN } from './de';
import { ENGLISH } from './en';
import { SPANISH } from './es';
import { FRENCH } from './fr';
import { ITALIAN } from './it';
import { NORWEGIAN } from './nb';
import { DUTCH } from './nl';
import { POLISH } from './pl';
import { PORTUGUESE } from './pt';
import { SWEDISH } from './sv';

/** Where two languages explain a text equally well, the earlier one is taken. */
export const WORD_LISTS: Readonly<Record<Language, WordList>> = {
  en: ENGLISH,
  de: GERMAN,
  fr: FRENCH,
  es: SPANISH,
  it: ITALIAN,
  nl: DUTCH,
  pt: PORTUGUESE,
  pl: POLISH,
  sv: SWEDISH,
  nb: NORWEGIAN,
  da: DANISH,
};

/** Units and loanwords. A language's own word for the same letters comes first. */
export const EVERY_LANGUAGE: WordList = {
  endings: '',
  words: {
    fewClouds: 'cirrus',
    cloudy: '~cumulus, ~stratus, stratocumulus, altocumulus, altostratus, ~cumulonimbus',
    blizzard: 'blizzard',
    haze: 'smog',
    hurricane: '~tornado',
    amountUnit: 'mm, cm, inch, inches',
    context: 'deg, celsius, fahrenheit, km, km h, kph, mph, m s, kt, bft, beaufort, hpa, uv, min, max, mdi',
    offTopic: `sensor, status, server, online, offline, error, debug, info, test, app, api, http, https, www,
      mqtt, wifi, true, false`,
  },
};
