/** Turns one named value into a part of an Entry. */
import { MEASUREMENTS, type MeasurementName } from '../../model/measurements';
import { type Quantity, type Unit, unitIn } from '../../model/units';
import { bearingOf, measure, numberOf, pressureUnitOf, unitNamed, unitWrittenIn } from '../tools/numbers';
import type { Entry, ReadContext } from '../tools/provider';
import { switchOf, textOf } from '../tools/values';
import type { NamedField } from './fields';

export interface Value {
  readonly raw: unknown;
  /** The fields that it may belong to, the likeliest first. */
  readonly fields: readonly NamedField[];
  /** From a unit field or the name, or empty. A unit in the value's own text goes first. */
  readonly unit: string;
}

const WET = /^(?:rain(?:ing)?|wet|(?:rain[ _])?detected|regen|nass)$/i;
const DRY = /^(?:no[ _-]?rain|not[ _]raining|dry|none|kein regen|trocken)$/i;
/** Degrees alone could be of any scale, and an index has no unit. */
const NOT_A_UNIT = /^(?:°|deg(?:rees?)?|(?:uv ?)?index|uvi?)$/i;

export function wetnessOf(raw: unknown): boolean | null {
  const text = textOf(raw) ?? '';
  return switchOf(raw) ?? (WET.test(text) || (DRY.test(text) ? false : null));
}

function quantityOf(field: Exclude<NamedField, 'wet'>): Quantity {
  return field === 'unspecifiedRain' ? 'depth' : MEASUREMENTS[field].quantity;
}

/** Names cut some units short, as in `rainratein` and `pressure_in`. */
function unitOf(quantity: Quantity, text: string): Unit | null {
  return unitNamed(quantity, text) ?? unitNamed(quantity, text + (quantity === 'rate' ? 'h' : 'hg'));
}

function statedUnit({ raw, unit }: Value): string {
  const stated = unitWrittenIn(raw) || unit;
  return NOT_A_UNIT.test(stated) ? '' : stated;
}

/** Chooses the first of the value's possible fields that suits its unit and its type. */
export function fieldOf(value: Value): NamedField | null {
  const unit = statedUnit(value);
  const suits = (field: NamedField): boolean => {
    if (field === 'wet') return unit === '' && wetnessOf(value.raw) !== null;
    const number = field === 'windBearing' ? bearingOf(value.raw) : numberOf(value.raw);
    return number !== null && (unit === '' || unitOf(quantityOf(field), unit) !== null);
  };
  return value.fields.find(suits) ?? null;
}

export function entryOf(field: NamedField, value: Value, context: ReadContext): Entry {
  if (field === 'wet') return { flags: { precipitating: wetnessOf(value.raw) } };
  if (field === 'unspecifiedRain') {
    context.warn(
      'The kind of rain amount is unclear. Name it rain_today, rain_total or rain_rate. Until then it is left out.',
    );
    return {};
  }
  const number = measurementOf(field, value, context);
  // Lightning sensors say 0 while they have seen no strike.
  return number === null || (field === 'lightningDistance' && number === 0) ? {} : { [field]: number };
}

function measurementOf(field: MeasurementName, value: Value, context: ReadContext): number | null {
  const { quantity } = MEASUREMENTS[field];
  if (quantity === 'angle') return bearingOf(value.raw);
  const unit = unitOf(quantity, statedUnit(value)) ?? assumedUnit(quantity, value.raw, context);
  if (unit === null) context.warnOfUnits();
  return measure<Quantity>(value.raw, quantity, unit);
}

function assumedUnit(quantity: Quantity, raw: unknown, { units }: ReadContext): Unit | null {
  if (quantity === 'pressure') return pressureUnitOf(raw);
  // Wind comes in m/s, km/h and mph about equally often.
  return quantity === 'speed' && units === null ? null : unitIn(units ?? 'metric', quantity);
}

/** A Report's own names keep their units, where a sensor's wind would have none. */
export function unitOfOwnName(name: string, { units }: ReadContext): string {
  return name === 'windSpeed' || name === 'windGust' ? unitIn(units ?? 'metric', 'speed') : '';
}
