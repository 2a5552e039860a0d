import { isDayAt } from '../model/daylight';
import { flagsOf } from '../model/flags';
import { MEASUREMENT_NAMES, MEASUREMENTS, type MeasurementName } from '../model/measurements';
import { createReport, type Report, type Site } from '../model/report';
import { addStatedFlags, isWetWithoutKind } from '../model/stated-flags';
import { toIso } from '../model/time';
import { round } from '../model/units';
import type { Entry, ReadContext } from '../providers/tools/provider';

/** Hygrometers overshoot a little in fog. */
const PERCENT_OVERSHOOT = 5;

/** In mm/h. What falls on a wet sensor is named as it would be from a gauge's rate. */
const SOME_RATE = 1;
const NO_FLAGS = {};

const MEASURED = new Set<string>(MEASUREMENT_NAMES);

/** The value as a Report holds it; null, with a warning, for one that no weather has. */
export function checked(
  name: MeasurementName,
  value: number | null | undefined,
  context: ReadContext,
): number | null {
  if (value === null || value === undefined || Number.isNaN(value)) return null;
  const { quantity, min, max, decimals } = MEASUREMENTS[name];
  const rounded = round(value, decimals);
  if (rounded >= min && rounded <= max) return rounded;
  if (quantity === 'percent' && rounded > max && rounded <= max + PERCENT_OVERSHOOT) return max;
  context.warn(`An impossible ${name} was left out. Check the source and the units setting.`);
  return null;
}

export function reportOfEntry(entry: Entry, time: number, site: Site, context: ReadContext): Report {
  const shared = entry.weather?.condition;
  const condition = shared ? { ...shared } : null;
  const stated = entry.flags ?? NO_FLAGS;
  const rate = checked('precipitationRate', entry.precipitationRate, context);
  const flags = flagsOf(condition, {
    precipitationRate: isWetWithoutKind(stated) ? SOME_RATE : rate,
    temperature: checked('temperature', entry.temperature, context),
    humidity: checked('humidity', entry.humidity, context),
    windSpeed: checked('windSpeed', entry.windSpeed, context),
  });
  const report = createReport(toIso(time), '', condition, flags);
  for (const key in entry) {
    const name = key as MeasurementName;
    if (MEASURED.has(name)) report[name] = checked(name, entry[name], context);
  }
  report.pressure ??= report.stationPressure;
  if (entry.flags || report.lightningDistance !== null)
    addStatedFlags(flags, stated, report.lightningDistance);
  report.isDay = entry.isDay ?? entry.weather?.isDay ?? isDayAt(time, site);
  return report;
}
