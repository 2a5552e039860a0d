/** What the fresh sensors say, field by field. */
import { isMeasurementName, specOf } from '../model/measurements';
import { median } from '../summary/across-sources';
import type { TimedValue } from './plausibility';
import type { SensorField } from './rows';
import type { Sensor } from './sensor';

export interface FieldReading extends TimedValue {
  /** Whether a row chose this sensor for the field. Such a reading goes before those that were only recognised. */
  readonly isChosen: boolean;
}

export type Readings = Map<SensorField, FieldReading>;

export function readingsOf(sensors: Iterable<Sensor>, now: number): Readings {
  const candidates = new Map<SensorField, FieldReading[]>();
  for (const sensor of sensors) {
    const isChosen = sensor.row.field !== undefined;
    for (const [field, held] of sensor.held) {
      if (sensor.healthOf(field, held, now) !== 'fresh') continue;
      // An on/off value stands as of now.
      const reading = { value: held.value, time: isMeasurementName(field) ? held.time : now, isChosen };
      const others = candidates.get(field);
      if (others) others.push(reading);
      else candidates.set(field, [reading]);
    }
  }
  const readings: Readings = new Map();
  for (const [field, all] of candidates)
    readings.set(field, all.length === 1 ? all[0]! : combined(field, all));
  return readings;
}

function combined(field: SensorField, all: readonly FieldReading[]): FieldReading {
  const kind = isMeasurementName(field) && field !== 'precipitationRate' ? specOf(field).summary : 'highest';
  const chosen = all.some(({ isChosen }) => isChosen) ? all.filter(({ isChosen }) => isChosen) : all;
  const newest = chosen.reduce((best, reading) => (reading.time > best.time ? reading : best));
  const values = chosen.map(({ value }) => value);
  if (kind === 'highest') return { ...newest, value: Math.max(...values) };
  if (kind === 'lowest') return { ...newest, value: Math.min(...values) };
  return kind === undefined ? { ...newest, value: median(values) } : newest;
}
