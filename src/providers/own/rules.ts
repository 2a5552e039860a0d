import { checkData } from '../tools/limits';
import { type Fields, isFields } from '../tools/values';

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
    for (const key in fields) {
      const value = fields[key];
      const index = key === names[found] ? found : names.indexOf(key);
      if (index < 0) checkData(value);
      else if (obeys(value, rules[index]!)) found++;
      else return key;
    }
    return found === names.length ? null : (names.find((name) => !(name in fields)) ?? names[0]!);
  }

  readonly fits = (value: unknown): boolean => isFields(value) && this.faultIn(value) === null;
}

export function listOf(test: (item: unknown) => boolean): Rule {
  const isFaulty = (item: unknown): boolean => !test(item);
  // Unlike `every`, `findIndex` does not skip holes.
  return passing((list) => Array.isArray(list) && list.findIndex(isFaulty) < 0);
}

export function recordOf(test: (value: unknown) => boolean): Rule {
  return passing((record) => isFields(record) && Object.values(record).every(test));
}
