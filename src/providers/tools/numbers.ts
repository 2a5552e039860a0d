import { memoize } from '../../model/bounded-maps';
import { type MeasurementName, MEASUREMENTS } from '../../model/measurements';
import { type Quantity, toReportUnit, type Unit, unitIn, unitsOf, type UnitSystem } from '../../model/units';

/** What sensors and services send in place of a value. */
const MISSING = new Set([-999, -999.9, -999.99, -9999, -9999.9, -99_999]);
const PLAIN_NUMBER = /^-?\d+(?:\.\d+)?$/;
const NUMBER_WITH_UNIT = /^([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?)\s*(\D{1,20}[23]|\D{0,20})$/i;
/** Thousands that cannot be decimals: "1,013.2", "1.013,2", "1 013". */
const GROUPED = /^([1-9]\d{0,2})(?:,(?=\d{3}\.)|\.(?=\d{3},)|[\s'](?=\d{3}(?!\d)))/;
/** "10,000" metres or lux: ten thousand to some, ten to others. */
const AMBIGUOUS = /^\s*[1-9]\d{0,2},\d{3}(?![\d.])/;
const LONGEST_UNIT = 40;
const COMPASS = 'N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW'.split(' ');

/** Other spellings, as `simplify` leaves them. */
const SPELLINGS: Readonly<Record<string, readonly string[]>> = {
  '°C': ['degc', 'degreec', 'degreesc', 'oc', 'celsius'],
  '°F': ['degf', 'degreef', 'degreesf', 'of', 'fahrenheit'],
  K: ['kelvin'],
  hPa: ['mb', 'mbar', 'millibars'],
  'm/s': ['mps', 'ms1', 'meterpersecond'],
  'km/h': ['kph', 'kmph', 'kmh1', 'kmperhour'],
  mph: ['mih', 'mileperhour'],
  kn: ['kt', 'kts', 'knot', 'knots'],
  Bft: ['beaufort'],
  in: ['inch', 'inches'],
  'mm/h': ['mmhr', 'mmph', 'mmperhour'],
  'cm/h': ['cmperhour'],
  'in/h': ['inhr', 'inchh', 'inchperhour'],
  mi: ['miles'],
  '%': ['percent', 'pct', 'perc'],
  '°': ['deg', 'degree', 'degrees', 'o'],
  lx: ['lux'],
  'W/m²': ['wpm2', 'wattpermetersquared'],
  klx: ['klux'],
  'µg/m³': ['ugm3', 'microgrampermetercubed'],
};

const simplify = memoize((unit: string): string =>
  unit
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll(/[\s°/_.^\uFFFD-]/g, ''),
);

const unitsBySpelling = new Map<Quantity, Map<string, Unit>>();

function spellingsOf(quantity: Quantity): Map<string, Unit> {
  let spellings = unitsBySpelling.get(quantity);
  if (!spellings) {
    spellings = new Map();
    for (const unit of unitsOf(quantity))
      for (const spelling of [unit, simplify(unit), ...(SPELLINGS[unit] ?? [])])
        spellings.set(spelling, unit);
    unitsBySpelling.set(quantity, spellings);
  }
  return spellings;
}

/** The unit that a payload names in its own spelling ("mp/h", "degC"); null if it is not one of that quantity. */
export function unitNamed<Of extends Quantity>(quantity: Of, name: unknown): Unit<Of> | null {
  if (typeof name !== 'string' || name.length > LONGEST_UNIT) return null;
  const spellings = spellingsOf(quantity) as Map<string, Unit<Of>>;
  return spellings.get(name) ?? spellings.get(simplify(name)) ?? null;
}

function split(raw: unknown): [value: number | null, unit: string] {
  if (typeof raw !== 'string') return [null, ''];
  if (PLAIN_NUMBER.test(raw)) return [numberOf(Number(raw)), ''];
  const text = raw.trim().replace(/^[−–]/, '-').replace(GROUPED, '$1');
  const [, digits, unit = ''] = NUMBER_WITH_UNIT.exec(text) ?? [];
  return [digits === undefined ? null : numberOf(Number(digits.replace(',', '.'))), unit];
}

/** The unit beside a number in text, or nothing. A degree sign alone names none. */
export function unitWrittenIn(raw: unknown): string {
  const [, unit] = split(raw);
  return unit === '°' ? '' : unit;
}

/** A number, also from text with a decimal comma or a unit. Null if it is missing. */
export function numberOf(raw: unknown): number | null {
  if (typeof raw !== 'number') return split(raw)[0];
  return Number.isFinite(raw) && (raw >= 0 || !MISSING.has(raw)) ? raw : null;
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
  if (typeof raw === 'number')
    return unit === null || numberOf(raw) === null ? null : toReportUnit(raw, quantity, unit);
  const [value, written] = split(raw);
  const actual = written === '' || written === '°' ? unit : unitNamed(quantity, written);
  if ((actual === 'm' || actual === 'lx') && typeof raw === 'string' && AMBIGUOUS.test(raw)) return null;
  return value === null || actual === null ? null : toReportUnit(value, quantity, actual);
}

/** Degrees, from a number or a compass point. */
export function bearingOf(raw: unknown): number | null {
  const point = typeof raw === 'string' ? COMPASS.indexOf(raw.trim().toUpperCase()) : -1;
  return point >= 0 ? point * 22.5 : numberOf(raw);
}

/** Degrees, from a compass point in a language whose letters for north, east, south and west are `letters`. */
export function bearingInOwnWords(raw: unknown, letters: string): number | null {
  if (typeof raw !== 'string') return null;
  return bearingOf(
    raw.toUpperCase().replaceAll(/[A-Z]/g, (letter) => 'NESW'[letters.indexOf(letter)] ?? letter),
  );
}

/** Null beyond `limit` either way. Never -0. */
export function degreesWithin(raw: unknown, limit: 90 | 180): number | null {
  const degrees = numberOf(raw);
  return degrees !== null && Math.abs(degrees) <= limit ? degrees + 0 : null;
}

/** The unit of a pressure that names none. The ranges of weather in these units do not overlap. */
export function pressureUnitOf(raw: unknown): Unit<'pressure'> {
  const value = numberOf(raw) ?? 0;
  if (value < 40) return 'inHg';
  if (value < 200) return 'kPa';
  return value < 2000 ? 'hPa' : 'Pa';
}

export function isNumber(text: string): boolean {
  return /^[+-]?\d+(?:[.,]\d+)?$/.test(text);
}

/** A measurement in the Report's unit. One that names no unit of its quantity is taken to be in that of `system`. */
export function readMeasurement(
  name: MeasurementName,
  raw: unknown,
  system: UnitSystem,
  unitName?: unknown,
): number | null {
  const { quantity } = MEASUREMENTS[name];
  if (quantity === 'angle') return bearingOf(raw);
  const usual: Unit = quantity === 'pressure' ? pressureUnitOf(raw) : unitIn(system, quantity);
  return measure<Quantity>(raw, quantity, unitNamed(quantity, unitName) ?? usual);
}
