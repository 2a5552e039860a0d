import type { Subject } from '../../model/subject';

type Names = readonly [day: string, night?: string];

interface Symbols {
  /** In Material Design Icons, after `mdi:`. */
  readonly mdi: Names;
  readonly emoji: Names;
}

const PARTLY: Names = ['weather-partly-cloudy', 'weather-night-partly-cloudy'];
const CLOUDY: Symbols = { mdi: ['weather-cloudy'], emoji: ['☁️'] };
const RAIN: Symbols = { mdi: ['weather-rainy'], emoji: ['🌧️'] };
const ICY: Symbols = { mdi: ['weather-snowy-rainy'], emoji: ['🌨️'] };
const SNOW_SHOWERS: Symbols = { mdi: ['weather-partly-snowy', 'weather-snowy'], emoji: ['🌨️'] };
const HAIL: Symbols = { mdi: ['weather-hail'], emoji: ['🌨️'] };
const FOG: Symbols = { mdi: ['weather-fog'], emoji: ['🌫️'] };

export const SYMBOLS: Readonly<Record<Subject, Symbols>> = {
  clear: { mdi: ['weather-sunny', 'weather-night'], emoji: ['☀️', '🌙'] },
  mostlyClear: { mdi: ['weather-sunny', 'weather-night'], emoji: ['🌤️', '🌙'] },
  partlySunny: { mdi: PARTLY, emoji: ['🌤️', '🌙'] },
  partlyCloudy: { mdi: PARTLY, emoji: ['⛅', '☁️'] },
  mostlyCloudy: { ...CLOUDY, emoji: ['🌥️', '☁️'] },
  cloudy: CLOUDY,
  overcast: CLOUDY,
  drizzle: RAIN,
  freezingDrizzle: ICY,
  rain: RAIN,
  rainShowers: { mdi: ['weather-partly-rainy', 'weather-rainy'], emoji: ['🌦️', '🌧️'] },
  freezingRain: ICY,
  sleet: ICY,
  sleetShowers: { ...ICY, mdi: ['weather-partly-snowy-rainy', 'weather-snowy-rainy'] },
  flurries: SNOW_SHOWERS,
  snow: { mdi: ['weather-snowy'], emoji: ['❄️'] },
  snowShowers: SNOW_SHOWERS,
  hail: HAIL,
  hailShowers: HAIL,
  thunderstorm: { mdi: ['weather-lightning-rainy'], emoji: ['⛈️'] },
  thunder: { mdi: ['weather-lightning'], emoji: ['🌩️'] },
  fog: FOG,
  freezingFog: FOG,
  mist: FOG,
  haze: { ...FOG, mdi: ['weather-hazy', 'weather-fog'] },
  smoke: { ...FOG, mdi: ['smoke'] },
  dust: { ...FOG, mdi: ['weather-dust'] },
  severe: { mdi: ['weather-cloudy-alert'], emoji: ['⚠️'] },
  unusual: { mdi: ['alert-outline'], emoji: ['⚠️'] },
  windy: { mdi: ['weather-windy'], emoji: ['💨'] },
  unknown: { mdi: ['help-circle-outline'], emoji: ['❔'] },
};

export const HEAVY_MDI: Readonly<Partial<Record<Subject, string>>> = {
  rain: 'weather-pouring',
  rainShowers: 'weather-pouring',
  snow: 'weather-snowy-heavy',
  snowShowers: 'weather-snowy-heavy',
};
