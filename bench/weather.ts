import { DAY, HOUR } from '../src/model/time';

/** English phrases that weather-type 0.2.0 reads too. */
const PHRASES = [
  'Clear sky',
  'Sunny',
  'Partly cloudy',
  'Scattered clouds',
  'Cloudy',
  'Overcast',
  'Mist',
  'Fog',
  'Drizzle',
  'Light rain',
  'Light rain showers',
  'Moderate rain',
  'Heavy rain showers',
  'Light snow',
  'Heavy snow',
  'Thunderstorm with heavy rain',
];

export const phraseAt = (index: number): string => PHRASES[index % PHRASES.length]!;

/** A station's or a service's reading, in which every value moves. */
export function readingAt(index: number): Record<string, unknown> {
  const wave = (period: number, size: number): number =>
    Math.round(50 * size * (1 + Math.sin(index / period))) / 100;
  return {
    condition: phraseAt(index),
    temperature: wave(90, 25),
    apparentTemperature: wave(91, 25),
    dewPoint: wave(120, 12),
    humidity: wave(70, 100),
    pressure: 990 + wave(400, 40),
    windSpeed: wave(7, 12),
    windGust: wave(5, 20),
    windBearing: wave(31, 360),
    cloudCover: wave(17, 100),
    uvIndex: wave(200, 8),
    precipitationRate: wave(13, 3),
    precipitationTotal: index / 100,
  };
}

/** An Open-Meteo reply with that many days of hours from `start`, which is a whole hour. */
export function forecastReply(days: number, start: number, variant = 0): string {
  const hours = Array.from({ length: days * 24 }, (_, hour) => hour);
  const clock = (hour: number): string => new Date(start + hour * HOUR).toISOString().slice(0, 16);
  const series = (size: number): number[] => hours.map((hour) => ((hour * 7 + variant) % (size * 10)) / 10);
  return JSON.stringify({
    latitude: 52.5,
    longitude: 13.4,
    generationtime_ms: 0.1,
    utc_offset_seconds: 0,
    timezone: 'GMT',
    hourly_units: { temperature_2m: '°C', precipitation: 'mm', wind_speed_10m: 'km/h' },
    hourly: {
      time: hours.map(clock),
      weather_code: hours.map((hour) => [0, 2, 3, 61][(hour >> 2) % 4]),
      temperature_2m: series(25),
      relative_humidity_2m: series(100),
      precipitation: series(2),
      precipitation_probability: series(100),
      wind_speed_10m: series(40),
      wind_direction_10m: series(360),
    },
  });
}

/** In a Report's units. `rain` is in mm/h, and `sun` in W/m². */
export type Air = Record<
  'temperature' | 'humidity' | 'pressure' | 'cover' | 'wind' | 'gust' | 'bearing' | 'rain' | 'sun',
  number
>;

/** A changeable day, with two spells of rain, and wind that differs in every reading. */
export function airAt(time: number): Air {
  const wave = (period: number): number => Math.sin((2 * Math.PI * time) / period);
  const tenths = (value: number): number => Math.round(value * 10) / 10;
  const daylight = -Math.cos((2 * Math.PI * (time + HOUR)) / DAY);
  const cover = Math.round(50 + 50 * wave(11 * HOUR));
  const wind = 4 + 2.5 * wave(7 * HOUR) + wave(97_000);
  return {
    temperature: tenths(9 + 7 * daylight),
    humidity: Math.round(70 - 20 * daylight),
    pressure: tenths(1012 + 8 * wave(3 * DAY)),
    cover,
    wind: tenths(wind),
    gust: tenths(wind * 1.7),
    bearing: Math.round(240 + 30 * wave(131_000)),
    rain: tenths(Math.max(cover - 92, 0) / 4),
    sun: tenths(Math.max(daylight, 0) * (800 - 6 * cover)),
  };
}
