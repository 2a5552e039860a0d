import type { UnitSystem } from '../../model/units';
import { type Convert, inUnits, type Units } from './field-map';
import { numberOf, pressureUnitOf } from './numbers';
import type { ReadContext } from './provider';

/** No air is this hot in °F, or this cold in kelvins. */
const LEAST_KELVINS = 160;

export function isKelvins(temperature: unknown): boolean {
  return (numberOf(temperature) ?? 0) > LEAST_KELVINS;
}

/** What a service means by the two values of the units setting. */
export interface UnitSystems {
  readonly metric: Units;
  readonly imperial: Units;
}

/** For a reply that does not state its units. Without the setting, only what both systems share is read. */
export function bySetting(systems: UnitSystems, context: ReadContext, setting = context.units): Convert {
  if (setting) return inUnits(systems[setting], context);
  const differing: Record<string, null> = {};
  for (const units of [systems.metric, systems.imperial])
    for (const quantity in units) differing[quantity] = null;
  return inUnits(differing, context);
}

/** For a sender that has all its values in one system, and names none. */
export function systemOfPressure(raw: unknown): UnitSystem | null {
  if (numberOf(raw) === null) return null;
  return pressureUnitOf(raw) === 'inHg' ? 'imperial' : 'metric';
}
