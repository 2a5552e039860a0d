import { memoize } from './bounded-maps';
import { type Condition, isChance } from './condition';
import { strengthOf, type Subject, subjectOf } from './subject';
import { capitalize } from './text';

/** A subject's words: plain, or plain, light and heavy, written out because adjectives agree with nouns. */
export type Wordings = string | readonly [plain: string, light: string, heavy: string];

/** One language's descriptions, in the case they have in mid-sentence. */
export interface Phrasebook {
  readonly subjects: Readonly<Record<Subject, Wordings>>;
  chance(subject: string): string;
  likely(subject: string): string;
  andWindy(subject: string): string;
}

const graded = (noun: string): Wordings => [noun, `light ${noun}`, `heavy ${noun}`];

export const ENGLISH: Phrasebook = {
  subjects: {
    clear: 'clear',
    mostlyClear: 'mostly clear',
    partlySunny: 'a few clouds',
    partlyCloudy: 'partly cloudy',
    mostlyCloudy: 'mostly cloudy',
    cloudy: 'cloudy',
    overcast: 'overcast',
    drizzle: graded('drizzle'),
    freezingDrizzle: graded('freezing drizzle'),
    rain: graded('rain'),
    rainShowers: graded('rain showers'),
    freezingRain: graded('freezing rain'),
    sleet: graded('sleet'),
    sleetShowers: graded('sleet showers'),
    flurries: graded('flurries'),
    snow: graded('snow'),
    snowShowers: graded('snow showers'),
    hail: graded('hail'),
    hailShowers: graded('hail showers'),
    thunderstorm: graded('thunderstorm'),
    thunder: 'thunder',
    fog: 'fog',
    freezingFog: 'freezing fog',
    mist: 'mist',
    haze: 'haze',
    smoke: 'smoke',
    dust: 'dust',
    severe: 'severe weather',
    unusual: 'exceptional weather',
    windy: 'windy',
    unknown: 'unknown',
  },
  chance: (subject) => `chance of ${subject}`,
  likely: (subject) => `${subject} likely`,
  andWindy: (subject) => `${subject}, windy`,
};

const WORDING_INDEX = { light: 1, heavy: 2 } as const;

/** Changing case goes through ICU, which is slow, and the phrasebooks have only so many wordings. */
const capitalized = memoize(capitalize);

export function describe(condition: Condition | null, book: Phrasebook = ENGLISH): string {
  return capitalized(describeMidSentence(condition, book));
}

export function describeMidSentence(condition: Condition | null, book: Phrasebook): string {
  const subject = subjectOf(condition);
  const wordings = book.subjects[subject];
  const strength = condition && strengthOf(condition);
  let text = typeof wordings === 'string' ? wordings : wordings[strength ? WORDING_INDEX[strength] : 0];
  if (condition && subject !== 'unknown') {
    if (isChance(condition)) text = condition.likelihood < 0.6 ? book.chance(text) : book.likely(text);
    if (condition.windy && subject !== 'windy') text = book.andWindy(text);
  }
  return text;
}
