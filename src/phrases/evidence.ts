import { isFiller, type Term } from './terms';

/** What a term adds to the case that the text is about weather. */
const WEIGHT = { noun: 2, vagueNoun: 1, modifier: 1, context: 0.5 } as const;

/** What an unknown word takes from it. Straight after a noun it is often the real subject: "rain jacket". */
const DOUBT = { afterNoun: 3, placeName: 1, elsewhere: 2 } as const;

/** Whether the terms are a statement about weather, and not other text with a weather word in it. */
export function isAboutWeather(terms: readonly Term[]): boolean {
  let weight = 0;
  let doubt = 0;
  let words = 0;
  let hasNoun = false;
  let hasSureNoun = false;
  let previous: Term | undefined;
  for (const term of terms) {
    if (term.meaning === 'offTopic' || term.meaning === 'noData') return false;
    if (term.meaning === 'stop') continue;
    if (term.meaning === 'unknown') doubt += doubtAfter(previous);
    else weight += weightOf(term);
    hasNoun ||= term.role === 'noun';
    hasSureNoun ||= term.role === 'noun' && !term.isVague;
    previous = term;
    words++;
  }
  // A description does not end on a preposition, but a command or a state does: "rain on".
  if (!hasNoun || isFiller(previous!)) return false;
  if (doubt > 0) return weight > doubt + (hasSureNoun ? WEIGHT.context : WEIGHT.noun);
  return words === 1 || weight > WEIGHT.vagueNoun;
}

function weightOf(term: Term): number {
  if (term.role === 'noun') return term.isVague ? WEIGHT.vagueNoun : WEIGHT.noun;
  if (term.role === 'join' || term.meaning === 'number' || isFiller(term)) return 0;
  return term.role === 'other' && term.meaning !== 'freezing' ? WEIGHT.context : WEIGHT.modifier;
}

function doubtAfter(previous: Term | undefined): number {
  if (previous?.role === 'noun') return DOUBT.afterNoun;
  return previous?.meaning === 'in' ? DOUBT.placeName : DOUBT.elsewhere;
}

/** "No data", "weather unavailable". */
export function saysNoData(terms: readonly Term[]): boolean {
  return (
    terms.some(({ meaning }) => meaning === 'noData') &&
    terms.every(({ meaning, role }) => role !== 'noun' && meaning !== 'unknown' && meaning !== 'offTopic')
  );
}

/** How many letters a language leaves unexplained. */
export function unknownLetters(terms: readonly Term[]): number {
  let letters = 0;
  for (const { meaning, value } of terms) if (meaning === 'unknown') letters += value;
  return letters;
}
