export const CLASS_PREFIX = 'WEATH#';
export const MOST_DAYS = 8;
const UNAVAILABLE = 'Unavailable';

/** A field of CQC's Weather class. All are read-only. */
export interface CqcField {
  /** Without the class's prefix. */
  readonly name: string;
  /** A Card is an unsigned integer. A Time is given as text: 100 ns ticks since 1970, in hexadecimal. */
  readonly type: 'Card' | 'Float' | 'Int' | 'String' | 'Time';
  readonly range?: readonly [min: number, max: number];
  readonly semanticType?: 'CurExtHumidity' | 'CurExtTemp' | 'CurWeather';
  /** What the field holds while its value is not known. */
  readonly default: number | string;
}

const TEXT = { type: 'String', default: UNAVAILABLE } as const;
const TIME = { type: 'Time', default: '0' } as const;
const ICON = { type: 'Card', range: [0, 48], default: 48 } as const;
const PERCENT = { type: 'Card', range: [0, 100], default: 0 } as const;
/** Wide enough for either scale, so that the driver's file holds when the scale is changed. */
const TEMPERATURE = { type: 'Int', range: [-150, 150], default: 0 } as const;

function dayFields(day: number): CqcField[] {
  return [
    { name: `Day${day}CondText`, ...TEXT },
    { name: `Day${day}High`, ...TEMPERATURE },
    { name: `Day${day}Icon`, ...ICON },
    { name: `Day${day}Low`, ...TEMPERATURE },
    { name: `Day${day}PrecipProb`, ...PERCENT },
    { name: `Day${day}Stamp`, ...TIME },
  ];
}

export const CQC_FIELDS: readonly CqcField[] = [
  { name: 'CurAsOf', ...TIME },
  { name: 'CurBaro', type: 'Float', default: 0 },
  { name: 'CurCondText', ...TEXT, semanticType: 'CurWeather' },
  { name: 'CurHumidity', ...PERCENT, semanticType: 'CurExtHumidity' },
  { name: 'CurIcon', ...ICON },
  { name: 'CurPrecip', type: 'Float', default: 0 },
  { name: 'CurTemp', ...TEMPERATURE, semanticType: 'CurExtTemp' },
  { name: 'FCCurrent', ...TEXT },
  { name: 'FCDayCount', type: 'Card', default: 0 },
  { name: 'LocName', ...TEXT },
  ...Array.from({ length: MOST_DAYS }, (_, index) => dayFields(index + 1)).flat(),
];
