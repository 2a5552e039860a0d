import { checkData } from '../tools/limits';
import { type Fields, isFields } from '../tools/values';

/** What a field may hold. Every Report is checked at each node, so numbers and booleans are spared a call. */
export interface FieldCheck {
  readonly kind: 'number' | 'boolean' | 'text' | 'tested';
  readonly isNullable: boolean;
  readonly min: number;
  readonly max: number;
  readonly test: (value: unknown) => boolean;
}

const checkOf = (
  kind: FieldCheck['kind'],
  { isNullable = false, min = 0, max = 0, test = () => true }: Partial<FieldCheck> = {},
): FieldCheck => ({
  kind,
  isNullable,
  min,
  max,
  test,
});

export const BOOLEAN = checkOf('boolean');
export const TEXT = checkOf('text');
export const within = (min: number, max: number): FieldCheck => checkOf('number', { min, max });
export const passing = (test: FieldCheck['test']): FieldCheck => checkOf('tested', { test });
export const orNull = (check: FieldCheck): FieldCheck => checkOf(check.kind, { ...check, isNullable: true });

function passes(value: unknown, check: FieldCheck): boolean {
  if (value === null) return check.isNullable;
  switch (check.kind) {
    case 'number':
      return typeof value === 'number' && value >= check.min && value <= check.max;
    case 'boolean':
      return typeof value === 'boolean';
    case 'text':
      return typeof value === 'string';
    default:
      return check.test(value);
  }
}

/** The checks for an object's fields. */
export class Shape {
  private readonly names: readonly string[];
  private readonly checks: readonly FieldCheck[];

  /** Fastest with the fields in the order in which they are made. */
  constructor(checks: Readonly<Record<string, FieldCheck>>) {
    this.names = Object.keys(checks);
    this.checks = Object.values(checks);
  }

  /** The first field that fails its check or is absent; null if none does. Other fields are let be. */
  faultIn(fields: Fields): string | null {
    const { names, checks } = this;
    let found = 0;
    for (const key in fields) {
      const value = fields[key];
      const index = key === names[found] ? found : names.indexOf(key);
      if (index < 0) checkData(value);
      else if (passes(value, checks[index]!)) found++;
      else return key;
    }
    return found === names.length ? null : (names.find((name) => !(name in fields)) ?? names[0]!);
  }

  readonly fits = (value: unknown): boolean => isFields(value) && this.faultIn(value) === null;
}

export function listOf(test: (item: unknown) => boolean): FieldCheck {
  const isFaulty = (item: unknown): boolean => !test(item);
  // Unlike `every`, `findIndex` does not skip holes.
  return passing((list) => Array.isArray(list) && list.findIndex(isFaulty) < 0);
}

export function recordOf(test: (value: unknown) => boolean): FieldCheck {
  return passing((record) => isFields(record) && Object.values(record).every(test));
}
