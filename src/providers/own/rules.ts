import { checkData } from '../dispatch/limits';
import { type Fields, isFields } from '../values';

/** What a field may hold. `range` and `test` each admit values; numbers are spared a call. */
export interface Rule {
  readonly isNullable: boolean;
  readonly min: number;
  readonly max: number;
  readonly test: ((value: unknown) => boolean) | null;
}

export const within = (min: number, max: number): Rule => ({ isNullable: false, min, max, test: null });
export const passing = (test: (value: unknown) => boolean): Rule => ({
  isNullable: false,
  min: 0,
  max: 0,
  test,
});
export const orNull = ({ min, max, test }: Rule): Rule => ({ isNullable: true, min, max, test });

function obeys(value: unknown, { isNullable, min, max, test }: Rule): boolean {
  if (value === null) return isNullable;
  return test === null ? typeof value === 'number' && value >= min && value <= max : test(value);
}

/** The rules for an object's fields. */
export class Shape {
  private readonly names: readonly string[];
  private readonly rules: readonly Rule[];

  /** Fastest with the fields in the order in which they are made. */
  constructor(rules: Readonly<Record<string, Rule>>) {
    this.names = Object.keys(rules);
    this.rules = Object.values(rules);
  }

  /** The first field that breaks its rule or is absent; null if none does. Other fields are let be. */
  faultIn(fields: Fields): string | null {
    const { names, rules } = this;
    let found = 0;
    for (const key in fields) {
      const index = key === names[found] ? found : names.indexOf(key);
      if (index < 0) checkData(fields[key]);
      else if (obeys(fields[key], rules[index]!)) found++;
      else return key;
    }
    return found === names.length ? null : (names.find((name) => !(name in fields)) ?? names[0]!);
  }

  readonly fits = (value: unknown): boolean => isFields(value) && this.faultIn(value) === null;
}

export function listOf(test: (item: unknown) => boolean): Rule {
  // Unlike `every`, `findIndex` does not skip holes.
  return passing((list) => Array.isArray(list) && list.findIndex((item) => !test(item)) < 0);
}
