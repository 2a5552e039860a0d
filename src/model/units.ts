/** How to get from a unit to the one that a Report uses: (value + shift) * factor, or value ** power * factor. */
type Scale = readonly [factor: number, shift?: number, power?: number];

/** Each quantity's first unit is the Report's. */
const SCALES = {
  temperature: { '°C': [1], '°F': [5 / 9, -32], K: [1, -273.15] },
  pressure: {
    hPa: [1],
    Pa: [0.01],
    kPa: [10],
    bar: [1000],
    inHg: [33.863886],
    mmHg: [1.333224],
    psi: [68.947573],
  },
  speed: {
    'm/s': [1],
    'km/h': [1 / 3.6],
    mph: [0.44704],
    kn: [1852 / 3600],
    'ft/s': [0.3048],
    // The middle of each force.
    Bft: [0.836, 0, 1.5],
  },
  depth: { mm: [1], cm: [10], m: [1000], in: [25.4] },
  rate: { 'mm/h': [1], 'cm/h': [10], 'in/h': [25.4], 'mm/min': [60], 'mm/d': [1 / 24], 'in/d': [25.4 / 24] },
  distance: { m: [1], km: [1000], mi: [1609.344], ft: [0.3048] },
  percent: { '%': [1], fraction: [100] },
  angle: { '°': [1] },
  index: { '': [1] },
  illuminance: { lx: [1], klx: [1000], kfc: [10_763.91] },
  irradiance: { 'W/m²': [1] },
  range: { km: [1], m: [0.001], mi: [1.609344] },
  concentration: { 'µg/m³': [1] },
} as const satisfies Record<string, Record<string, Scale>>;

export type Quantity = keyof typeof SCALES;
export type Unit<Of extends Quantity = Quantity> = Of extends Quantity ? keyof (typeof SCALES)[Of] : never;

export const UNIT_SYSTEMS = ['metric', 'imperial'] as const;
export type UnitSystem = (typeof UNIT_SYSTEMS)[number];

const IMPERIAL: { readonly [Of in Quantity]?: Unit<Of> } = {
  temperature: '°F',
  pressure: 'inHg',
  speed: 'mph',
  depth: 'in',
  rate: 'in/h',
  distance: 'mi',
  range: 'mi',
};

export const IMPERIAL_UNITS: readonly string[] = Object.values(IMPERIAL);

/** How many lux of daylight one W/m² is. */
export const LUX_PER_WATT = 126.7;

export function unitsOf<Of extends Quantity>(quantity: Of): Unit<Of>[] {
  return Object.keys(SCALES[quantity]) as Unit<Of>[];
}

const REPORT_UNITS = new Map(
  Object.entries(SCALES).map(([quantity, scales]) => [quantity, Object.keys(scales)[0]]),
);

export function unitIn<Of extends Quantity>(system: UnitSystem, quantity: Of): Unit<Of> {
  return (system === 'imperial' ? IMPERIAL[quantity] : undefined) ?? (REPORT_UNITS.get(quantity) as Unit<Of>);
}

function scaleOf(quantity: Quantity, unit: string): Scale {
  return (SCALES[quantity] as Record<string, Scale>)[unit]!;
}

export function toReportUnit<Of extends Quantity>(value: number, quantity: Of, unit: Unit<Of>): number {
  const { 0: factor, 1: shift = 0, 2: power } = scaleOf(quantity, unit);
  return (power ? value ** power : value + shift) * factor;
}

export function fromReportUnit<Of extends Quantity>(value: number, quantity: Of, unit: Unit<Of>): number {
  const [factor, shift = 0, power] = scaleOf(quantity, unit);
  return power ? (value / factor) ** (1 / power) : value / factor - shift;
}

const POWERS_OF_TEN = [1, 10, 100, 1000, 10_000];

/** Never gives -0, which JSON cannot hold. */
export function round(value: number, decimals: number): number {
  const scale = POWERS_OF_TEN[decimals] ?? 10 ** decimals;
  return Math.round(value * scale) / scale + 0;
}
