import { PrecipitationType } from './levels';

/** In °C and %. */
export interface Air {
  readonly temperature: number | null;
  readonly humidity: number | null;
}

/** The warmest wet bulb, in °C, at which each still falls. */
const SNOW_UP_TO = 0.2;
const SLEET_UP_TO = 0.8;
/** The same for the air itself, where the humidity is not known. */
const SNOW_UP_TO_IN_AIR = 1;

/** In °C, by Stull's formula (2011), which holds near sea level. */
export function wetBulbOf(temperature: number, humidity: number): number {
  return (
    temperature * Math.atan(0.151977 * Math.sqrt(humidity + 8.313659)) +
    Math.atan(temperature + humidity) -
    Math.atan(humidity - 1.676331) +
    0.00391838 * humidity ** 1.5 * Math.atan(0.023101 * humidity) -
    4.686035
  );
}

/** What a gauge is catching, as it cannot tell by itself. With no temperature, that is rain. */
export function fallingKindIn({ temperature, humidity }: Air): 'rain' | 'sleet' | 'snow' {
  if (temperature === null) return 'rain';
  if (humidity === null) return temperature <= SNOW_UP_TO_IN_AIR ? 'snow' : 'rain';
  // The formula overshoots in very dry, cold air, and a wet bulb is never warmer than the air.
  const wetBulb = Math.min(wetBulbOf(temperature, humidity), temperature);
  if (wetBulb <= SNOW_UP_TO) return 'snow';
  return wetBulb <= SLEET_UP_TO ? 'sleet' : 'rain';
}

const TYPES = { rain: PrecipitationType.Rain, sleet: PrecipitationType.Sleet, snow: PrecipitationType.Snow };

export function fallingTypeIn(air: Air): PrecipitationType {
  return TYPES[fallingKindIn(air)];
}
