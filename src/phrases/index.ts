import { isKnownCode } from '../model/codes';
import type { Weather } from '../model/condition';
import type { Language } from '../model/languages';
import { CODE_CONDITIONS } from '../model/traits';

/** What the words say, or null if they are not about weather. The result is shared: do not change it. */
export function readPhrase(text: string, _language?: Language): Weather | null {
  return isKnownCode(text) ? { condition: CODE_CONDITIONS[text], isDay: null } : null;
}
