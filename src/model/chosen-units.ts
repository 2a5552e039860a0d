import { fromReportUnit, type Quantity, round, type Unit, unitIn, type UnitSystem } from './units';

/** What a user can choose. Each option sets the unit of one quantity. */
export const UNIT_OPTIONS = {
  temperatureUnit: ['°C', '°F'],
  windUnit: ['m/s', 'km/h', 'mph', 'kn', 'Bft'],
  pressureUnit: ['hPa', 'kPa', 'inHg', 'mmHg'],
  rainUnit: ['mm', 'in'],
  distanceUnit: ['m', 'km', 'mi'],
} as const satisfies Record<string, readonly Unit[]>;

export type UnitOptionName = keyof typeof UNIT_OPTIONS;
type Choice<Name extends UnitOptionName> = (typeof UNIT_OPTIONS)[Name][number];

/** `units` is metric if absent. It holds for each quantity whose own option is absent or empty. */
export type UnitOptions = { readonly units?: UnitSystem } & {
  readonly [Name in UnitOptionName]?: Choice<Name> | '';
};

export const UNIT_OPTION_NAMES = Object.keys(UNIT_OPTIONS) as readonly UnitOptionName[];

/** Each mix of units that can be chosen. */
export function everyUnitChoice(): UnitOptions[] {
  return UNIT_OPTION_NAMES.reduce<UnitOptions[]>(
    (mixes, name) => mixes.flatMap((mix) => UNIT_OPTIONS[name].map((unit) => ({ ...mix, [name]: unit }))),
    [{}],
  );
}

function choiceOf<Name extends UnitOptionName>(name: Name, options: UnitOptions): Choice<Name> | null {
  const choice = options[name] as Choice<Name> | '' | undefined;
  if (!choice) return null;
  const choices: readonly Unit[] = UNIT_OPTIONS[name];
  if (choices.includes(choice)) return choice;
  throw new Error(`The ${name} option must be one of ${choices.join(', ')}.`);
}

const CHOSEN: { readonly [Of in Quantity]?: (options: UnitOptions) => Unit<Of> | null } = {
  temperature: (options) => choiceOf('temperatureUnit', options),
  speed: (options) => choiceOf('windUnit', options),
  pressure: (options) => choiceOf('pressureUnit', options),
  depth: (options) => choiceOf('rainUnit', options),
  rate: (options) => `${chosenUnit('depth', options) as Choice<'rainUnit'>}/h`,
  distance: (options) => choiceOf('distanceUnit', options),
  // No detector places lightning to the metre.
  range: (options) => (chosenUnit('distance', options) === 'mi' ? 'mi' : 'km'),
};

export function chosenUnit<Of extends Quantity>(quantity: Of, options: UnitOptions): Unit<Of> {
  return CHOSEN[quantity]?.(options) ?? unitIn(options.units ?? 'metric', quantity);
}

const HIGHEST_FORCE = 12;

/** A value in a Report's unit, as it is given out in another. Beaufort's scale has only whole forces. */
export function convert(value: number, quantity: Quantity, unit: Unit, decimals: number): number {
  const exact = fromReportUnit(value, quantity, unit);
  return unit === 'Bft' ? Math.min(round(exact, 0), HIGHEST_FORCE) : round(exact, decimals);
}

// prettier-ignore
const READABLE_DECIMALS: Partial<Record<Unit, number>> = {
  mm: 1, 'mm/h': 1, in: 2, 'in/h': 2, kPa: 1, inHg: 2, psi: 2, bar: 3, km: 1, mi: 1, fraction: 2,
};

/** How many decimals a person expects to read with a unit. */
export const readableDecimals = (unit: Unit): number => READABLE_DECIMALS[unit] ?? 0;
