// Home Assistant takes in a new unit and a new number at different moments, and would record the mixture. So the
// sensors read a topic that is named after their units, and are unavailable until they have heard from it.
import { everyUnitChoice, type UnitOptions } from '../../model/chosen-units';
import { UNIT_SYSTEMS } from '../../model/units';
import { weatherUnits } from './measurements';

/** Such as `c-hpa-kmh-km-mm`. */
const spelledOut = (units: UnitOptions): string =>
  Object.values(weatherUnits(units)).join('-').toLowerCase().replaceAll(/[°/]/g, '');

const SYSTEM_NAMES = new Map(UNIT_SYSTEMS.map((units) => [spelledOut({ units }), units]));

function nameOf(units: UnitOptions): string {
  const spelled = spelledOut(units);
  return SYSTEM_NAMES.get(spelled) ?? spelled;
}

export const sensorsTopic = (prefix: string, units: UnitOptions): string => `${prefix}/${nameOf(units)}`;

/** Whether the units chosen are just those of the chosen system. */
export const hasOneSystem = (options: UnitOptions): boolean => nameOf(options) === options.units;

let everyName: string[] | undefined;

export function everySensorsTopic(prefix: string): string[] {
  everyName ??= [...new Set(everyUnitChoice().map(nameOf))];
  return everyName.map((name) => `${prefix}/${name}`);
}
