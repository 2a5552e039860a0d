import { copyCondition } from '../model/condition';
import { withWeather } from '../model/create-report';
import { isDayAt } from '../model/daylight';
import { flagsOf } from '../model/flags';
import { isMeasurementName, type MeasurementName, specOf } from '../model/measurements';
import type { Observation, Site } from '../model/report';
import { addStatedFlags, isWetWithoutKind } from '../model/stated-flags';
import { toIso } from '../model/time';
import { round } from '../model/units';
import type { Entry, ReadContext } from '../providers/tools/provider';

/** Hygrometers overshoot a little in fog. */
const PERCENT_OVERSHOOT = 5;

/** In mm/h. What falls on a wet sensor is named as it would be from a gauge's rate. */
const SOME_RATE = 1;

/** The value as a Report holds it; null, with a warning, for one that no weather has. */
export function checkedMeasurement(
  name: MeasurementName,
  value: number | null | undefined,
  context: ReadContext,
): number | null {
  if (value === null || value === undefined || Number.isNaN(value)) return null;
  const { quantity, min, max, decimals } = specOf(name);
  const rounded = round(value, decimals);
  if (rounded >= min && rounded <= max) return rounded;
  if (quantity === 'percent' && rounded > max && rounded <= max + PERCENT_OVERSHOOT) return max;
  context.warn(`An impossible ${name} was left out. Check source and units.`);
  return null;
}

/** Fills a blank Report, hour or day. */
export function withEntry<Of extends Observation>(
  blank: Of,
  entry: Entry,
  time: number,
  site: Site,
  context: ReadContext,
): Of {
  const observation: Observation = blank;
  for (const name in entry) {
    if (isMeasurementName(name)) observation[name] = checkedMeasurement(name, entry[name], context);
  }
  observation.pressure ??= observation.stationPressure;
  const { weather, flags: stated, isDay } = entry;
  const condition = weather?.condition ? copyCondition(weather.condition) : null;
  const isWet = stated && isWetWithoutKind(stated);
  const flags = flagsOf(condition, isWet ? { ...observation, precipitationRate: SOME_RATE } : observation);
  if (stated || observation.lightningDistance !== null)
    addStatedFlags(flags, stated ?? {}, observation.lightningDistance);
  observation.isDay = isDay ?? weather?.isDay ?? isDayAt(time, site);
  return withWeather(blank, toIso(time), condition, flags);
}
