import type { Condition } from '../../model/condition';
import { type Subject, subjectOf } from '../../model/subject';

/** The Weather class's condition names. Several share a number. */
export const CQC_ICONS = {
  Unknown: 48,
  'Chance of Flurries': 15,
  'Chance of Rain': 40,
  'Chance of Sleet': 11,
  'Chance of Snow': 16,
  'Chance of T-storms': 35,
  Clear: 32,
  Cloudy: 26,
  Flurries: 15,
  Fog: 20,
  Hazy: 21,
  'Mostly Cloudy': 28,
  'Mostly Sunny': 34,
  'Partly Cloudy': 30,
  'Partly Sunny': 34,
  Sleet: 11,
  Rain: 12,
  Snow: 14,
  Sunny: 32,
  'T-Storms': 35,
} as const;

type IconName = keyof typeof CQC_ICONS;
type Names = readonly [certain: IconName, chance?: IconName];

const RAIN: Names = ['Rain', 'Chance of Rain'];
const SLEET: Names = ['Sleet', 'Chance of Sleet'];
const SNOW: Names = ['Snow', 'Chance of Snow'];
const THUNDER: Names = ['T-Storms', 'Chance of T-storms'];

/** Sleet is the class's only picture of ice. It has none for wind or a tornado, and a guess would mislead. */
const NAMES: Readonly<Record<Subject, Names>> = {
  clear: ['Clear'],
  mostlyClear: ['Mostly Sunny'],
  partlySunny: ['Partly Sunny'],
  partlyCloudy: ['Partly Cloudy'],
  mostlyCloudy: ['Mostly Cloudy'],
  cloudy: ['Cloudy'],
  overcast: ['Cloudy'],
  drizzle: RAIN,
  freezingDrizzle: SLEET,
  rain: RAIN,
  rainShowers: RAIN,
  freezingRain: SLEET,
  sleet: SLEET,
  sleetShowers: SLEET,
  flurries: ['Flurries', 'Chance of Flurries'],
  snow: SNOW,
  snowShowers: SNOW,
  hail: SLEET,
  hailShowers: SLEET,
  thunderstorm: THUNDER,
  thunder: THUNDER,
  fog: ['Fog'],
  freezingFog: ['Fog'],
  mist: ['Fog'],
  haze: ['Hazy'],
  smoke: ['Hazy'],
  dust: ['Hazy'],
  severe: ['Unknown'],
  unusual: ['Unknown'],
  windy: ['Unknown'],
  unknown: ['Unknown'],
};

const EVEN_ODDS = 0.5;

export function cqcIcon(condition: Condition | null): number {
  const [certain, chance = certain] = NAMES[subjectOf(condition)];
  return CQC_ICONS[condition !== null && condition.likelihood <= EVEN_ODDS ? chance : certain];
}
