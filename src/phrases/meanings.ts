import { LIKELIHOOD, type Traits } from '../model/traits';

/** Words that name weather, whatever their part of speech, and what each says when it stands alone. */
export const NOUNS = {
  clear: { sky: 'clear' },
  mostlyClear: { sky: 'mostly-clear' },
  fewClouds: { sky: 'few-clouds' },
  partlySunny: { sky: 'partly-sunny' },
  partlyCloudy: { sky: 'partly-cloudy' },
  brokenClouds: { sky: 'broken-clouds' },
  mostlyCloudy: { sky: 'mostly-cloudy' },
  cloudy: { sky: 'cloudy' },
  overcast: { sky: 'overcast' },
  cloudyAndWindy: { sky: 'cloudy', windy: true },

  // These four and `thunderstorm` bring rain, unless another word says what falls.
  precipitation: {},
  showers: { showers: true },
  lightShowers: { showers: true, intensity: 'light' },
  downpour: { intensity: 'heavy' },
  drizzle: { precipitation: 'drizzle' },
  rain: { precipitation: 'rain' },
  freezingRain: { precipitation: 'rain', freezing: true },
  sleet: { precipitation: 'sleet' },
  flurries: { precipitation: 'flurries' },
  snowGrains: { precipitation: 'snow', intensity: 'light' },
  snow: { precipitation: 'snow' },
  blowingSnow: { precipitation: 'snow', windy: true },
  snowstorm: { precipitation: 'snow', intensity: 'heavy', windy: true },
  blizzard: { precipitation: 'snow', intensity: 'heavy', windy: true, severe: true },
  hail: { precipitation: 'hail' },
  thunder: { thunder: true },
  thunderstorm: { thunder: true },
  dry: {},

  fog: { fog: 'fog' },
  freezingFog: { fog: 'fog', freezing: true },
  mist: { fog: 'mist' },
  haze: { aerosol: 'haze' },
  smoke: { aerosol: 'smoke' },
  dust: { aerosol: 'dust' },
  dustStorm: { aerosol: 'dust', windy: true, severe: true },

  calm: {},
  /** Windy only when called strong. */
  breeze: {},
  /** Windy unless called light, or given a speed or a direction. */
  wind: {},
  windy: { windy: true },
  hurricane: { windy: true, severe: true },
  severeWeather: { severe: true },
  /** Heat, cold and frost. They count only where nothing else is said. */
  unusual: {},
} as const satisfies Record<string, Traits>;

/** How much, from least to most. Of two on one noun ("light to moderate"), the later in this list counts. */
export const DEGREES = ['partly', 'mostly', 'light', 'moderate', 'heavy', 'violent', 'severe'] as const;

export const LIKELIHOODS = {
  not: 0,
  /** Follows its noun: "rain has ended", "regenfrei". */
  ended: 0,
  /** "Hardly any": a slight chance of rain, or few clouds. */
  hardly: LIKELIHOOD.slightChance,
  slightChance: LIKELIHOOD.slightChance,
  chance: LIKELIHOOD.chance,
  /** Follows its noun. */
  nearby: LIKELIHOOD.chance,
  likely: LIKELIHOOD.likely,
} as const;

/** What can stand between two nouns, from the closest tie to the loosest. */
export const JOINS = ['or', 'and', 'with', 'comma', 'stop', 'later'] as const;

/** Other adjectives. `mixed` makes sleet of precipitation that has no name: "mixed showers". */
export const QUALITIES = ['freezing', 'mixed', 'showery'] as const;

export type Quality = (typeof QUALITIES)[number];
export type Noun = keyof typeof NOUNS;
export type Degree = (typeof DEGREES)[number];
export type Likelihood = keyof typeof LIKELIHOODS;
export type Join = (typeof JOINS)[number];

export type Meaning =
  | Noun
  | Degree
  | Likelihood
  | Join
  /** Heavy, unless it leans on another adjective: "very cloudy", "very light". */
  | 'very'
  | Quality
  /** Puts a noun that follows at once in the past: "after rain", but not "after noon". */
  | 'after'
  /** Before a time, it says that the noun is still to come: "rain starting in 25 min". */
  | 'starting'
  | 'day'
  | 'night'
  | 'noData'
  /** Makes the noun beside it a reading, not an event: "snow depth", "wind speed". */
  | 'quantity'
  | 'direction'
  | 'percent'
  | 'amountUnit'
  /** At home in a forecast, but changes nothing: "sky", "afternoon", "degrees". */
  | 'context'
  /** Articles and prepositions. */
  | 'filler'
  /** A filler that a place name may follow. */
  | 'in'
  /** Marks the text as being about something else: "sensor", "offline". */
  | 'offTopic';

/**
 * One language. Each meaning has its words and set phrases, with commas between them.
 * `word*` may take one of the `endings`, and `stem-` must. `~word` has an everyday sense too, so it proves less.
 */
export interface WordList {
  readonly endings: string;
  /** Spellings that seldom mean weather when they stand alone. Then they are read only if this language is set. */
  readonly lookalikes?: string;
  readonly words: Readonly<Partial<Record<Meaning, string>>>;
}
