import { codeOf } from '../../src/model/condition';
import { describe as describeCondition } from '../../src/model/description';
import type { Language } from '../../src/model/languages';
import { readPhrase } from '../../src/phrases';

export function conditionOf(text: string, language?: Language) {
  const weather = readPhrase(text, language);
  if (!weather) throw new Error(`"${text}" was refused`);
  return weather.condition;
}

export const codeFor = (text: string, language?: Language) => codeOf(conditionOf(text, language));

/** The reading in English, which shows more than the code does. */
export const digest = (text: string, language?: Language) => describeCondition(conditionOf(text, language));
