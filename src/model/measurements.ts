import { type Quantity, type Unit, unitsOf } from './units';

interface MeasurementSpec {
  readonly quantity: Quantity;
  /** Beyond these bounds a value is a fault, not weather. */
  readonly min: number;
  readonly max: number;
  readonly decimals: number;
  /** How a window sums it up, where that is not the mean over time. */
  readonly summary?: 'highest' | 'lowest' | 'bearing' | 'rain';
  /** For what is over sooner than a source's maximum age. */
  readonly maxAgeMinutes?: number;
}

export const MEASUREMENTS = {
  temperature: { quantity: 'temperature', min: -95, max: 65, decimals: 2 },
  apparentTemperature: { quantity: 'temperature', min: -120, max: 90, decimals: 2 },
  dewPoint: { quantity: 'temperature', min: -110, max: 45, decimals: 2 },
  humidity: { quantity: 'percent', min: 0, max: 100, decimals: 2 },
  cloudCover: { quantity: 'percent', min: 0, max: 100, decimals: 2 },
  precipitationProbability: { quantity: 'percent', min: 0, max: 100, decimals: 2 },
  pressure: { quantity: 'pressure', min: 300, max: 1100, decimals: 2 },
  windSpeed: { quantity: 'speed', min: 0, max: 120, decimals: 2 },
  windGust: { quantity: 'speed', min: 0, max: 150, decimals: 2, summary: 'highest' },
  windBearing: { quantity: 'angle', min: 0, max: 360, decimals: 1, summary: 'bearing' },
  precipitation: { quantity: 'depth', min: 0, max: 5000, decimals: 2, summary: 'rain' },
  precipitationToday: { quantity: 'depth', min: 0, max: 2000, decimals: 2, summary: 'rain' },
  precipitationRate: { quantity: 'rate', min: 0, max: 2500, decimals: 2 },
  precipitationTotal: { quantity: 'depth', min: 0, max: 10_000_000, decimals: 2, summary: 'rain' },
  visibility: { quantity: 'distance', min: 0, max: 500_000, decimals: 0 },
  uvIndex: { quantity: 'index', min: 0, max: 30, decimals: 2 },
  illuminance: { quantity: 'illuminance', min: 0, max: 250_000, decimals: 0 },
  pm25: { quantity: 'concentration', min: 0, max: 10_000, decimals: 1 },
  pm10: { quantity: 'concentration', min: 0, max: 20_000, decimals: 1 },
  solarRadiation: { quantity: 'irradiance', min: 0, max: 1800, decimals: 1 },
  stationPressure: { quantity: 'pressure', min: 300, max: 1100, decimals: 2 },
  lightningDistance: {
    quantity: 'range',
    min: 0,
    max: 1000,
    decimals: 1,
    summary: 'lowest',
    maxAgeMinutes: 15,
  },
} as const satisfies Record<string, MeasurementSpec>;

export type MeasurementName = keyof typeof MEASUREMENTS;
export type Measurements = Record<MeasurementName, number | null>;

export const MEASUREMENT_NAMES = Object.keys(MEASUREMENTS) as readonly MeasurementName[];

/** A Map finds a name that differs from call to call several times faster than an object does. */
const SPECS = new Map<unknown, MeasurementSpec>(Object.entries(MEASUREMENTS));

export function isMeasurementName(name: unknown): name is MeasurementName {
  return SPECS.has(name);
}

export function specOf(name: MeasurementName): MeasurementSpec {
  return SPECS.get(name)!;
}

/** The Report's own comes first. */
export function unitsFor(name: MeasurementName): Unit[] {
  return unitsOf(MEASUREMENTS[name].quantity);
}

export function measurementsSummedUpBy(
  kind: NonNullable<MeasurementSpec['summary']> | 'mean',
): MeasurementName[] {
  return MEASUREMENT_NAMES.filter((name) => (specOf(name).summary ?? 'mean') === kind);
}
