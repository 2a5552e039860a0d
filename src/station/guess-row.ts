import { isMeasurementName, MEASUREMENT_NAMES, MEASUREMENTS } from '../model/measurements';
import type { Report } from '../model/report';
import type { Quantity, Unit } from '../model/units';
import { fieldsOf } from '../providers/sensors/fields';
import { parseName } from '../providers/sensors/names';
import { fieldOf, wetnessOf } from '../providers/sensors/values';
import { measure, numberOf, unitNamed } from '../providers/tools/numbers';
import { type SensorField, type SensorRow, unitsOfField } from './rows';

export function fieldsIn(report: Report): SensorField[] {
  // Parse lets the station's pressure stand in for the sea-level one.
  const isStandIn = (name: string): boolean =>
    name === 'pressure' && report.pressure === report.stationPressure;
  const measured = MEASUREMENT_NAMES.filter((name) => report[name] !== null && !isStandIn(name));
  return report.flags.precipitating !== null && report.precipitationRate === null
    ? [...measured, 'precipitating']
    : measured;
}

/** Guesses a value's field from its name, and its unit from the number that parse made of it. */
export function guessRow(
  path: string,
  raw: unknown,
  report: Report | null,
): Pick<SensorRow, 'field' | 'unit'> {
  const name = parseName(
    path
      .replace(/[./](?:state|val|value)$/, '')
      .split('/')
      .at(-1)!,
  );
  const named = name.subject && fieldOf({ raw, fields: fieldsOf(name, name.subject), unit: '' });
  if (named === 'wet') return { field: 'precipitating' };
  const known = report ? fieldsIn(report) : [];
  const candidates =
    named && named !== 'unspecifiedRain' ? [named] : known.length === 1 || name.subject ? known : [];
  for (const field of candidates) {
    if (!isMeasurementName(field)) return wetnessOf(raw) === null ? {} : { field };
    const { quantity, decimals } = MEASUREMENTS[field];
    const gives = (unit: Unit): boolean =>
      Math.abs((measure<Quantity>(raw, quantity, unit) ?? NaN) - (report?.[field] ?? NaN)) < 10 ** -decimals;
    // Zero is the same in every unit.
    const unit =
      unitNamed(quantity, name.unit) ?? (numberOf(raw) ? unitsOfField(field).find(gives) : undefined);
    if (unit !== undefined || field === named) return { field, ...(unit && { unit }) };
  }
  return {};
}
