import { describe } from '../../model/description';
import { type Language, LANGUAGES } from '../../model/languages';
import type { Observation } from '../../model/report';
import { da } from './languages/da';
import { de } from './languages/de';
import { en } from './languages/en';
import { es } from './languages/es';
import { fr } from './languages/fr';
import { it } from './languages/it';
import { nb } from './languages/nb';
import { nl } from './languages/nl';
import { pl } from './languages/pl';
import { pt } from './languages/pt';
import { sv } from './languages/sv';
import type { Locale } from './locale';

export interface TextOptions {
  /** English if absent. */
  language?: Language;
}

const LOCALES: Readonly<Record<Language, Locale>> = { da, de, en, es, fr, it, nb, nl, pl, pt, sv };

export function localeOf(language: Language = 'en'): Locale {
  if (!Object.hasOwn(LOCALES, language))
    throw new Error(`The language must be one of ${LANGUAGES.join(', ')}.`);
  return LOCALES[language];
}

/** A short description of a Report, or of an hour or a day of its forecast. */
export function toText(
  { condition }: Pick<Observation, 'condition'>,
  { language }: TextOptions = {},
): string {
  return describe(condition, localeOf(language));
}
