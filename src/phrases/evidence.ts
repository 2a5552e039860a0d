import { isFiller, type Term } from './terms';

/** What a term adds to the case that the text is about weather. */
const WEIGHT = { noun: 2, vagueNoun: 1, modifier: 1, context: 0.5 } as const;

/**
 * What other words take from it. Straight after a noun, one is often the real subject: "rain jacket".
 * A place name, or a word in a clause of its own, is an aside: "sunny and glorious".
 */
const DOUBT = { afterNoun: 3, aside: 1, elsewhere: 2, offTopic: 10 } as const;

/** Text with this many sure nouns is a written forecast, where unknown words are to be expected. */
const NOUNS_OF_PROSE = 3;

/** Text that is mostly numbers is no phrase once it has more than this many. */
const MOST_NUMBERS = 12;

/** Whether the terms are a statement about weather, and not other text with a weather word in it. */
export function isAboutWeather(terms: readonly Term[]): boolean {
  let weight = 0;
  let doubt = 0;
  let words = 0;
  let numbers = 0;
  let commas = 0;
  let nouns = 0;
  let sureNouns = 0;
  let previous: Term | undefined;
  for (const term of terms) {
    const { meaning } = term;
    if (term.role === 'noun') {
      nouns++;
      if (!term.isVague) sureNouns++;
      weight += term.isVague ? WEIGHT.vagueNoun : WEIGHT.noun;
    } else if (meaning === 'comma') commas++;
    else if (meaning === 'number') numbers++;
    else if (meaning === 'stop') continue;
    else if (meaning === 'unknown') doubt += doubtAfter(previous);
    else if (isOffTopic(term, terms)) doubt += DOUBT.offTopic;
    else weight += weightBesideNouns(term);
    previous = term;
    words++;
  }
  // A station's row of readings may hold its name, or a word for the weather among others that are not read.
  if (numbers > MOST_NUMBERS && numbers > (words - commas) / 2) return false;
  // A description does not end on a preposition, but a command or a state does: "rain on".
  if (nouns === 0 || isFiller(previous!) || previous!.meaning === 'after') return false;
  if (sureNouns >= NOUNS_OF_PROSE) return weight > doubt / 2;
  if (sureNouns > 0) return weight > doubt + WEIGHT.context;
  // "Sun" is weather, but "Sun 9 am" and "the cloud" are not.
  if (doubt > 0) return weight > doubt + WEIGHT.noun;
  return words === 1 || weight > WEIGHT.vagueNoun + (numbers > 0 ? WEIGHT.context : 0);
}

/** "Unknown precipitation" is weather; "cloud unavailable" is not. */
function isOffTopic({ meaning }: Term, terms: readonly Term[]): boolean {
  return (
    meaning === 'offTopic' ||
    (meaning === 'noData' && !terms.some((term) => term.meaning === 'precipitation'))
  );
}

function weightBesideNouns(term: Term): number {
  if (term.role === 'join' || isFiller(term)) return 0;
  return term.role === 'other' ? WEIGHT.context : WEIGHT.modifier;
}

function doubtAfter(previous: Term | undefined): number {
  if (previous?.role === 'noun') return DOUBT.afterNoun;
  const isAside = previous?.meaning === 'in' || previous?.meaning === 'and' || previous?.meaning === 'comma';
  return isAside ? DOUBT.aside : DOUBT.elsewhere;
}

/** "No data", "weather unavailable". */
export function saysNoData(terms: readonly Term[]): boolean {
  return (
    terms.some(({ meaning }) => meaning === 'noData') &&
    terms.every(
      ({ meaning, role }) =>
        role !== 'noun' && meaning !== 'unknown' && meaning !== 'offTopic' && meaning !== 'not',
    )
  );
}
