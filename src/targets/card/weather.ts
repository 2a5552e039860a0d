import { cloudLevelOf, hasFog, hasThunder, precipitationOf } from '../../model/condition';
import type { Language } from '../../model/languages';
import { CloudLevel, PrecipitationType } from '../../model/levels';
import { subjectOf } from '../../model/subject';
import { type Pictured, toSvg } from '../icon';
import { toText } from '../text';
import type { CardWeather, Tone } from './card';

export const NO_WEATHER: Pictured = { condition: null, isDay: null };

export function cardWeather(weather: Pictured, language: Language): CardWeather {
  return {
    text: toText(weather, { language }),
    picture: `data:image/svg+xml,${encodeURIComponent(toSvg(weather, { language }))}`,
    tone: toneOf(weather),
  };
}

function toneOf({ condition, isDay }: Pictured): Tone {
  if (condition === null || subjectOf(condition) === 'unknown') return 'unknown';
  if (hasThunder(condition) || condition.severe) return 'storm';
  const falling = precipitationOf(condition);
  if (falling !== null) return falling === PrecipitationType.Rain ? 'rain' : 'snow';
  if (hasFog(condition) || condition.aerosol !== null) return 'fog';
  if ((cloudLevelOf(condition) ?? CloudLevel.Heavy) > CloudLevel.Broken) return 'cloud';
  return isDay === false ? 'night' : 'sun';
}
