import { checkData } from '../dispatch/limits';
import { type Fields, isFields } from '../values';

/** What a field may hold. Every Report is checked at each node, so numbers and booleans are spared a call. */
export interface Rule {
  readonly kind: 'number' | 'boolean' | 'text' | 'tested';
  readonly isNullable: boolean;
  readonly min: number;
  readonly max: number;
  readonly test: (value: unknown) => boolean;
}

const ruleOf = (
  kind: Rule['kind'],
  { isNullable = false, min = 0, max = 0, test = () => true }: Partial<Rule> = {},
): Rule => ({
  kind,
  isNullable,
  min,
  max,
  test,
});

export const BOOLEAN = ruleOf('boolean');
export const TEXT = ruleOf('text');
export const within = (min: number, max: number): Rule => ruleOf('number', { min, max });
export const passing = (test: Rule['test']): Rule => ruleOf('tested', { test });
export const orNull = (rule: Rule): Rule => ruleOf(rule.kind, { ...rule, isNullable: true });

function obeys(value: unknown, rule: Rule): boolean {
  if (value === null) return rule.isNullable;
  switch (rule.kind) {
    case 'number':
      return typeof value === 'number' && value >= rule.min && value <= rule.max;
    case 'boolean':
      return typeof value === 'boolean';
    case 'text':
      return typeof value === 'string';
    default:
      return rule.test(value);
  }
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
    const keys = Object.keys(fields);
    const values = Object.values(fields);
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at]!;
      const index = key === names[found] ? found : names.indexOf(key);
      if (index < 0) checkData(values[at]);
      else if (obeys(values[at], rules[index]!)) found++;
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
