import { cloudLevelOf, type Condition, hasFog, hasThunder, precipitationOf } from './condition';
import { CloudLevel, Intensity, PrecipitationType } from './levels';

export type FallingSubject =
  | 'drizzle'
  | 'freezingDrizzle'
  | 'rain'
  | 'rainShowers'
  | 'freezingRain'
  | 'sleet'
  | 'sleetShowers'
  | 'flurries'
  | 'snow'
  | 'snowShowers'
  | 'hail'
  | 'hailShowers';

export type SkySubject =
  'clear' | 'mostlyClear' | 'partlySunny' | 'partlyCloudy' | 'mostlyCloudy' | 'cloudy' | 'overcast';

/** The one thing that a person would say first about a Condition. Words and pictures are chosen by it. */
export type Subject =
  | FallingSubject
  | SkySubject
  | 'thunderstorm'
  | 'thunder'
  | 'fog'
  | 'freezingFog'
  | 'mist'
  | 'haze'
  | 'smoke'
  | 'dust'
  | 'severe'
  | 'unusual'
  | 'windy'
  | 'unknown';

export function subjectOf(condition: Condition | null): Subject {
  if (condition === null) return 'unknown';
  const falling = precipitationOf(condition);
  if (hasThunder(condition)) return falling === null ? 'thunder' : 'thunderstorm';
  if (falling !== null) return fallingSubject(condition, falling);
  if (condition.severe && condition.aerosol === null) return 'severe';
  const level = cloudLevelOf(condition);
  if (hasFog(condition)) {
    if (condition.freezing) return 'freezingFog';
    return level === CloudLevel.Fog ? 'fog' : 'mist';
  }
  if (condition.aerosol !== null) return condition.aerosol;
  if (level !== null) return skySubject(level, condition.cover);
  if (condition.windy) return 'windy';
  return condition.unusual ? 'unusual' : 'unknown';
}

function fallingSubject(condition: Condition, type: PrecipitationType): FallingSubject {
  const isShowers = condition.duration < 0.5;
  if (type === PrecipitationType.Hail) return isShowers ? 'hailShowers' : 'hail';
  if (type === PrecipitationType.Sleet) return isShowers ? 'sleetShowers' : 'sleet';
  if (type === PrecipitationType.Snow) {
    if (condition.flurries) return 'flurries';
    return isShowers ? 'snowShowers' : 'snow';
  }
  if (condition.drizzle) return condition.freezing ? 'freezingDrizzle' : 'drizzle';
  if (condition.freezing) return 'freezingRain';
  return isShowers ? 'rainShowers' : 'rain';
}

/** The level decides, so that words agree with the code; the cover picks the shade within it. */
function skySubject(level: CloudLevel, cover: number | null): SkySubject {
  if (level === CloudLevel.Clear) return (cover ?? 0) < 0.1 ? 'clear' : 'mostlyClear';
  if (level === CloudLevel.Broken) return (cover ?? 1) < 0.4 ? 'partlySunny' : 'partlyCloudy';
  if (level === CloudLevel.Light) return (cover ?? 1) < 0.85 ? 'mostlyCloudy' : 'cloudy';
  return 'overcast';
}

/** The adjective that goes with the subject, where one is worth saying. */
export function strengthOf(condition: Condition): 'light' | 'heavy' | null {
  const intensity = Math.round(condition.intensity) as Intensity;
  if (intensity >= Intensity.Heavy) return 'heavy';
  const goesWithoutSaying = condition.drizzle || condition.flurries;
  return intensity === Intensity.Light && !goesWithoutSaying ? 'light' : null;
}
