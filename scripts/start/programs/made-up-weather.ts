// Made up for the demo. No such day was observed anywhere.
import { HOUR, toIso } from '../../../src/model/time';
import { localDate, startOfDay, zoneOffset } from '../../../src/model/zone';

type Spell = readonly [fromHour: number, service: string, neighbour: string, rainRate: number];

/** The two that name the weather use different words, and do not always agree. Rain is in mm/h. */
const SPELLS: readonly Spell[] = [
  [0, 'Clear', 'Clear sky', 0],
  [3, 'Mist', 'Mist', 0],
  [5, 'Fog', 'Dense fog', 0],
  [8, 'Mostly sunny', 'Sunny', 0],
  [10, 'Partly cloudy', 'Scattered clouds', 0],
  [12, 'Mostly cloudy', 'Overcast', 0],
  [13, 'Light rain', 'Overcast', 0],
  [14, 'Light rain', 'Light rain', 1.2],
  [16, 'Thunderstorm with heavy rain', 'Thunderstorm', 14],
  [17, 'Light rain showers', 'Light showers', 0.8],
  [19, 'Partly cloudy', 'Mostly cloudy', 0],
  [21, 'Clear', 'Clear sky', 0],
];

const DAYS = [
  { condition: 'Thunderstorm', high: 21, low: 11, precipitation: 18, precipitationProbability: 90 },
  { condition: 'Light rain showers', high: 18, low: 10, precipitation: 3, precipitationProbability: 60 },
  { condition: 'Partly cloudy', high: 20, low: 9, precipitation: 0, precipitationProbability: 10 },
  { condition: 'Sunny', high: 24, low: 12, precipitation: 0, precipitationProbability: 0 },
  { condition: 'Overcast', high: 19, low: 13, precipitation: 0, precipitationProbability: 20 },
];

export const SOURCES = ['Made-up service', 'Made-up neighbour'] as const;
export const STATION = 'Made-up station';

function momentAt(time: number, zone: string): { spell: Spell; warmth: number; common: object } {
  const hour = ((time + zoneOffset(time, zone)) / HOUR) % 24;
  return {
    spell: SPELLS.findLast(([from]) => from <= hour)!,
    // From -1 at three at night to 1 at three in the afternoon.
    warmth: Math.sin(((hour - 9) / 12) * Math.PI),
    common: { time: toIso(time), timeZone: zone, isDay: hour >= 6 && hour < 20 },
  };
}

const temperatureOf = (warmth: number): number => Math.round(160 + 50 * warmth) / 10;

function serviceAt(time: number, zone: string): object {
  const { spell, warmth, common } = momentAt(time, zone);
  return { ...common, condition: spell[1], temperature: temperatureOf(warmth) };
}

function forecastAt(time: number, zone: string): object {
  const hourStart = time - ((time + zoneOffset(time, zone)) % HOUR);
  return {
    hourly: Array.from({ length: 24 }, (_, ahead) => serviceAt(hourStart + ahead * HOUR, zone)),
    daily: DAYS.map((day, ahead) => ({ ...day, date: localDate(startOfDay(time, zone, ahead), zone) })),
  };
}

/** What each source says at a time. Every day is the same. */
export function madeUpWeather(time: number, zone: string): Record<(typeof SOURCES)[number], object> {
  const { spell, common } = momentAt(time, zone);
  return {
    'Made-up service': { ...serviceAt(time, zone), forecast: forecastAt(time, zone) },
    'Made-up neighbour': { ...common, condition: spell[2] },
  };
}

/** What the station's sensors send at a time, by topic. */
export function madeUpSensors(time: number, zone: string): Record<string, unknown> {
  const { spell, warmth } = momentAt(time, zone);
  const rainRate = spell[3];
  return {
    'zigbee2mqtt/garden': {
      temperature: temperatureOf(warmth - 0.1),
      humidity: rainRate > 0 ? 94 : Math.round(74 - 20 * warmth),
      linkquality: 120,
    },
    'garden/sensor/sea_level_pressure/state': Math.round(1012 - 4 * warmth),
    'garden/mast': { wind_kmh: Math.round(11 + 4 * warmth + 2 * rainRate), wind_dir: 240 },
    'garden/rain_rate': rainRate,
  };
}
