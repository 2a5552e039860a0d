import { cloudLevelOf, type Condition } from '../../model/condition';
import { CloudLevel, Intensity } from '../../model/levels';
import type { Observation } from '../../model/report';
import { type Subject, subjectOf } from '../../model/subject';

export const HOME_ASSISTANT_CONDITIONS = [
  'clear-night',
  'cloudy',
  'exceptional',
  'fog',
  'hail',
  'lightning',
  'lightning-rainy',
  'partlycloudy',
  'pouring',
  'rainy',
  'snowy',
  'snowy-rainy',
  'sunny',
  'windy',
  'windy-variant',
] as const;

export type HomeAssistantCondition = (typeof HOME_ASSISTANT_CONDITIONS)[number];

const WORDS: Readonly<Record<Subject, HomeAssistantCondition | null>> = {
  clear: 'sunny',
  mostlyClear: 'sunny',
  partlySunny: 'partlycloudy',
  partlyCloudy: 'partlycloudy',
  mostlyCloudy: 'cloudy',
  cloudy: 'cloudy',
  overcast: 'cloudy',
  drizzle: 'rainy',
  freezingDrizzle: 'snowy-rainy',
  rain: 'rainy',
  rainShowers: 'rainy',
  freezingRain: 'snowy-rainy',
  sleet: 'snowy-rainy',
  sleetShowers: 'snowy-rainy',
  flurries: 'snowy',
  snow: 'snowy',
  snowShowers: 'snowy',
  hail: 'hail',
  hailShowers: 'hail',
  thunderstorm: 'lightning-rainy',
  thunder: 'lightning',
  fog: 'fog',
  freezingFog: 'fog',
  mist: 'fog',
  haze: 'fog',
  smoke: 'exceptional',
  dust: 'exceptional',
  severe: 'exceptional',
  unusual: 'exceptional',
  windy: 'windy',
  unknown: null,
};

export function homeAssistantCondition({
  condition,
  isDay,
}: Pick<Observation, 'condition' | 'isDay'>): HomeAssistantCondition | null {
  const word = WORDS[subjectOf(condition)];
  if (condition === null) return word;
  if (word === 'rainy' && isPouring(condition)) return 'pouring';
  const isSky = word === 'sunny' || word === 'partlycloudy' || word === 'cloudy';
  if (isSky && condition.windy)
    return cloudLevelOf(condition) === CloudLevel.Clear ? 'windy' : 'windy-variant';
  return word === 'sunny' && isDay === false ? 'clear-night' : word;
}

function isPouring({ intensity, drizzle }: Condition): boolean {
  return !drizzle && intensity >= Intensity.Heavy - 0.5;
}
