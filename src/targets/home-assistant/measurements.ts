import type { UnitOptions } from '../../model/chosen-units';
import type { MeasurementName } from '../../model/measurements';
import { fromReportUnit, round, type Unit } from '../../model/units';
import { measurementIn, unitOf } from '../measurement';

export interface SensorSpec {
  /** The weather entity's own name for it, where it has one. */
  readonly key: string;
  readonly deviceClass?: string;
  /** `measurement` if absent. */
  readonly stateClass?: 'measurement' | 'measurement_angle' | 'total' | null;
  readonly icon?: string;
  readonly name?: string;
}

export const SENSORS = {
  temperature: { key: 'temperature', deviceClass: 'temperature' },
  apparentTemperature: { key: 'apparent_temperature', deviceClass: 'temperature' },
  dewPoint: { key: 'dew_point', deviceClass: 'temperature' },
  humidity: { key: 'humidity', deviceClass: 'humidity' },
  cloudCover: { key: 'cloud_coverage', icon: 'mdi:cloud-percent' },
  precipitationProbability: { key: 'precipitation_probability', icon: 'mdi:umbrella', stateClass: null },
  pressure: { key: 'pressure', deviceClass: 'atmospheric_pressure' },
  windSpeed: { key: 'wind_speed', deviceClass: 'wind_speed' },
  windGust: { key: 'wind_gust_speed', deviceClass: 'wind_speed' },
  windBearing: { key: 'wind_bearing', deviceClass: 'wind_direction', stateClass: 'measurement_angle' },
  // Sources can make these two fall at any time, so statistics would invent rain.
  precipitation: { key: 'precipitation', deviceClass: 'precipitation', stateClass: null },
  precipitationToday: { key: 'precipitation_today', deviceClass: 'precipitation', stateClass: null },
  precipitationRate: { key: 'precipitation_rate', deviceClass: 'precipitation_intensity' },
  // A power cut can set the count back for a moment, which `total_increasing` would take for a reset.
  precipitationTotal: { key: 'precipitation_total', deviceClass: 'precipitation', stateClass: 'total' },
  visibility: { key: 'visibility', deviceClass: 'distance' },
  uvIndex: { key: 'uv_index', icon: 'mdi:sun-wireless', name: 'UV index' },
  illuminance: { key: 'illuminance', deviceClass: 'illuminance' },
  pm25: { key: 'pm25', deviceClass: 'pm25', name: 'PM2.5' },
  pm10: { key: 'pm10', deviceClass: 'pm10', name: 'PM10' },
  solarRadiation: { key: 'solar_radiation', deviceClass: 'irradiance' },
  stationPressure: { key: 'station_pressure', deviceClass: 'atmospheric_pressure' },
  lightningDistance: { key: 'lightning_distance', deviceClass: 'distance', icon: 'mdi:flash' },
} as const satisfies Record<MeasurementName, SensorSpec>;

export type MeasurementKey = (typeof SENSORS)[MeasurementName]['key'];

/** The weather entity takes no visibility in metres. */
function unitFor(name: MeasurementName, units: UnitOptions): Unit {
  const unit = unitOf(name, units);
  return unit === 'm' ? 'km' : unit;
}

const SPELLINGS: Partial<Record<Unit, string>> = { Bft: 'Beaufort' };

export function unitText(name: MeasurementName, units: UnitOptions): string {
  const unit = unitFor(name, units);
  return name === 'uvIndex' ? 'UV index' : (SPELLINGS[unit] ?? unit);
}

export function valueIn(units: UnitOptions, name: MeasurementName, value: number | null): number | null {
  const unit = unitFor(name, units);
  // Home Assistant converts a force back to a speed, which a whole number would make false.
  if (unit === 'Bft' && value !== null) return round(fromReportUnit(value, 'speed', unit), 2);
  return measurementIn(unit, name, value);
}

const WITH_UNIT = ['temperature', 'pressure', 'windSpeed', 'visibility', 'precipitation'] as const;

export type WeatherUnits = Record<`${(typeof SENSORS)[(typeof WITH_UNIT)[number]]['key']}_unit`, string>;

export function weatherUnits(units: UnitOptions): WeatherUnits {
  const entries = WITH_UNIT.map((name) => [`${SENSORS[name].key}_unit`, unitText(name, units)]);
  return Object.fromEntries(entries) as WeatherUnits;
}
