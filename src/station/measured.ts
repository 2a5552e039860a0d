/** Chooses which of a Report's measurements a sensor holds, and under which fields. */
import { MEASUREMENT_NAMES, type MeasurementName } from '../model/measurements';
import type { Report } from '../model/report';
import { PLAIN_SOURCE } from '../model/source-name';
import type { TimedValue } from './plausibility';
import type { SensorField, SensorRow } from './rows';

/** A device computes these from its temperature and humidity, so they share a spike in either. */
export const COMPUTED_FIELDS: readonly MeasurementName[] = ['apparentTemperature', 'dewPoint'];

const COMPUTED_LAST = [
  ...MEASUREMENT_NAMES.filter((name) => !COMPUTED_FIELDS.includes(name)),
  ...COMPUTED_FIELDS,
];

/** In hPa. At sea level, only the middle of a deep storm is lower. */
const LOW_FOR_SEA_LEVEL = 970;
/** In hPa. Two readings that are closer than this come from the same barometer. */
const SAME_BAROMETER = 10;

/** `held` has the sensor's values so far. The computed fields come last. */
export function measurementsIn(
  report: Report,
  row: SensorRow,
  held: ReadonlyMap<SensorField, TimedValue>,
): [field: MeasurementName, value: number][] {
  const found: [MeasurementName, number][] = [];
  for (const name of COMPUTED_LAST) {
    const value = report[name];
    if (value === null) continue;
    if (name !== 'pressure') found.push([name, value]);
    else if (report.stationPressure === null)
      found.push([!row.field && isLocalPressure(value, report, held) ? 'stationPressure' : name, value]);
    // Parse lets the station's pressure stand in for the sea-level one.
    else if (value !== report.stationPressure) found.push([name, value]);
  }
  return found;
}

/**
 * A hand-made barometer on a hill sends what it measures as `pressure`, which is a Report's name for the pressure
 * at sea level. A low first reading gives it away, and the later readings follow that one.
 */
function isLocalPressure(
  value: number,
  { source }: Report,
  held: ReadonlyMap<SensorField, TimedValue>,
): boolean {
  if (source !== PLAIN_SOURCE || held.has('pressure')) return false;
  const last = held.get('stationPressure')?.value ?? -Infinity;
  return value < LOW_FOR_SEA_LEVEL || Math.abs(value - last) < SAME_BAROMETER;
}
