import { memoize } from '../../model/bounded-maps';
import { NO_DATA, type Weather } from '../../model/condition';
import { createCondition, type Traits } from '../../model/traits';

/** What a code means; null for a provider's own "no data". */
export type Meaning = (Traits & { isDay?: boolean }) | null;

/** Gives null for a code that the provider does not have. */
export type CodeTable = (code: string) => Weather | null;

export function weatherOf(meaning: Meaning): Weather {
  return meaning === null ? NO_DATA : { condition: createCondition(meaning), isDay: meaning.isDay ?? null };
}

/** Case and separators do not matter, and neither does the spelling of a number: "2.0" and "02" are 2. */
export function normaliseCode(code: string): string {
  const text = code.trim().toLowerCase();
  return /^-?\d+(\.0*)?$/.test(text) ? String(Number(text)) : text.replaceAll(/[\s_-]+/g, '');
}

export function codeTable(meanings: Readonly<Record<string, Meaning>>): CodeTable {
  // Built at first use: a user needs one or two of the tables.
  let table: Map<string, Weather> | undefined;
  return memoize((code) => {
    table ??= new Map(
      Object.entries(meanings).map(([key, meaning]) => [normaliseCode(key), weatherOf(meaning)]),
    );
    return table.get(normaliseCode(code)) ?? null;
  });
}
