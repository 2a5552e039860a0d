import { type Quantity, toReportUnit, type Unit, unitsOf } from '../model/units';

/** What sensors and services send in place of a value. */
const MISSING = new Set([-999, -999.9, -9999, -99_999]);
const NUMBER_WITH_UNIT = /^([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?)\s*(\D{0,20}3?)$/i;
const COMPASS = 'N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW'.split(' ');

/** Other spellings, as `simplify` leaves them. */
const SPELLINGS: Readonly<Record<string, readonly string[]>> = {
  '°C': ['degc', 'celsius'],
  '°F': ['degf', 'fahrenheit'],
  K: ['kelvin'],
  hPa: ['mb', 'mbar', 'millibars'],
  'm/s': ['mps', 'ms1'],
  'km/h': ['kph', 'kmph', 'kmh1'],
  mph: ['mih'],
  kn: ['kt', 'kts', 'knots'],
  in: ['inch', 'inches'],
  'mm/h': ['mmhr'],
  'in/h': ['inhr', 'inchh'],
  mi: ['miles'],
  '%': ['percent'],
  '°': ['deg', 'degrees'],
  lx: ['lux'],
  'µg/m³': ['ugm3', 'μgm3'],
};

const simplify = (unit: string): string =>
  unit
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll(/[\s°/_.-]/g, '');

/** The unit that a payload names in its own spelling ("mp/h", "degC"); null if it is not one of that quantity. */
export function unitNamed<Of extends Quantity>(quantity: Of, name: unknown): Unit<Of> | null {
  if (typeof name !== 'string') return null;
  const wanted = simplify(name);
  return (
    unitsOf(quantity).find((unit) => simplify(unit) === wanted || SPELLINGS[unit]?.includes(wanted)) ?? null
  );
}

function split(raw: unknown): [value: number | null, unit: string] {
  if (typeof raw !== 'string') return [null, ''];
  const [, digits, unit = ''] = NUMBER_WITH_UNIT.exec(raw.trim().replace('−', '-')) ?? [];
  return [digits === undefined ? null : numberOf(Number(digits.replace(',', '.'))), unit];
}

/** A number, also from text with a decimal comma or a unit. Null if it is missing. */
export function numberOf(raw: unknown): number | null {
  if (typeof raw !== 'number') return split(raw)[0];
  return Number.isFinite(raw) && !MISSING.has(raw) ? raw : null;
}

/**
 * The value in the Report's unit. A unit written beside the number wins over `unit`; with neither, the value
 * is not known.
 */
export function measure<Of extends Quantity>(
  raw: unknown,
  quantity: Of,
  unit: Unit<Of> | null,
): number | null {
  const [value, written] = typeof raw === 'number' ? [numberOf(raw), ''] : split(raw);
  const actual = written === '' || written === '°' ? unit : unitNamed(quantity, written);
  return value === null || actual === null ? null : toReportUnit(value, quantity, actual);
}

/** Degrees, from a number or a compass point. */
export function bearingOf(raw: unknown): number | null {
  const point = typeof raw === 'string' ? COMPASS.indexOf(raw.trim().toUpperCase()) : -1;
  return point >= 0 ? point * 22.5 : numberOf(raw);
}
