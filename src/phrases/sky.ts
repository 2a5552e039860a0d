import { cloudsOf, type Sky, skyOfCover } from '../model/traits';
import type { Degree, Noun } from './meanings';
import type { Mention } from './mentions';

const CLOUDS_BY_DEGREE: Record<Degree, Sky> = {
  partly: 'partly-cloudy',
  mostly: 'mostly-cloudy',
  light: 'few-clouds',
  moderate: 'partly-cloudy',
  heavy: 'overcast',
  violent: 'overcast',
  severe: 'overcast',
};

/** What a degree makes of a sky. The skies that are not listed have their degree in them already. */
const GRADED: Partial<Record<Noun, Partial<Record<Degree, Sky>>>> = {
  clear: { partly: 'partly-sunny', mostly: 'mostly-clear', light: 'partly-sunny', moderate: 'partly-sunny' },
  cloudy: CLOUDS_BY_DEGREE,
  overcast: { ...CLOUDS_BY_DEGREE, light: 'partly-cloudy' },
};

const DENIED: Partial<Record<Noun, Sky>> = { clear: 'cloudy', cloudy: 'clear' };

export function skyOf({ sense, degree, likelihood, percent }: Mention): Sky | undefined {
  if (likelihood === 0) return degree === null ? DENIED[sense.noun] : undefined;
  if (degree !== null) return GRADED[sense.noun]?.[degree] ?? sense.sky;
  return percent !== null && sense.noun === 'cloudy' ? skyOfCover(percent) : sense.sky;
}

/** "Sun and clouds" is what lies between the two. */
export function skyBetween(one: Sky, other: Sky): Sky {
  return one === other ? one : skyOfCover(50 * (cloudsOf(one).cover + cloudsOf(other).cover));
}
