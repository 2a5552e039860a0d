import { describe } from '../../model/description';
import type { Language } from '../../model/languages';
import type { Observation } from '../../model/report';
import { en } from './languages/en';
import type { Locale } from './locale';

export interface TextOptions {
  /** English if absent. */
  language?: Language;
}

const LOCALES: Readonly<Partial<Record<Language, Locale>>> = { en };

export function localeOf(language: Language = 'en'): Locale {
  return LOCALES[language] ?? en;
}

/** A short description of a Report, or of an hour or a day of its forecast. */
export function toText(
  { condition }: Pick<Observation, 'condition'>,
  { language }: TextOptions = {},
): string {
  return describe(condition, localeOf(language));
}
