import { chosenUnit, convert, type UnitOptions } from '../model/chosen-units';
import { type MeasurementName, MEASUREMENTS } from '../model/measurements';
import type { Unit } from '../model/units';

/** These units are so large that a Report's decimals would hide a drizzle or a dense fog. */
const DECIMALS: Partial<Record<Unit, number>> = { in: 3, 'in/h': 3, km: 3, mi: 3 };

export function unitOf(name: MeasurementName, units: UnitOptions): Unit {
  return chosenUnit(MEASUREMENTS[name].quantity, units);
}

/** One of a Report's measurements in another unit. */
export function measurementIn(unit: Unit, name: MeasurementName, value: number | null): number | null {
  const { quantity, decimals } = MEASUREMENTS[name];
  return value === null ? null : convert(value, quantity, unit, DECIMALS[unit] ?? decimals);
}
