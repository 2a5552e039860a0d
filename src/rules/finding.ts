import type { Verdict } from './answer';
import { holds, type Row, type Value } from './row';

/** Why a row has no answer. */
export type Gap = 'noSource' | 'stale' | 'noAmount' | 'noForecast' | 'notInForecast' | 'shortForecast';

/** A row's answer, and the value that it rests on. */
export type Finding = { readonly row: Row } & (
  { readonly verdict: boolean; readonly value: Value } | { readonly verdict: null; readonly gap: Gap }
);

export const MATCHES = ['any', 'all'] as const;
export type Match = (typeof MATCHES)[number];

/** With a gap, the value is from a part of the stretch. A part can say yes, but not no. */
export function findingOf(row: Row, value: Value | null, gap: Gap | null): Finding {
  const isYes = value !== null && holds(row, value);
  // The rest of the stretch may still add to a sum.
  const isSettled = isYes && !(row.field === 'precipitation' && row.is === 'below');
  if (value !== null && (gap === null || isSettled)) return { row, verdict: isYes, value };
  return { row, verdict: null, gap: gap ?? 'stale' };
}

/** Of the values within a stretch, the one that answers the row: the most extreme, or one that holds. */
export function decidingValue(row: Row, values: readonly Value[]): Value | null {
  if (values.length === 0) return null;
  if (row.is === 'above') return Math.max(...(values as number[]));
  if (row.is === 'below') return Math.min(...(values as number[]));
  return values.find((value) => holds(row, value)) ?? values[0]!;
}

/** In three-valued logic: one yes settles `any`, and one no settles `all`, whatever is unknown. */
export function verdictOf(findings: readonly Finding[], match: Match): Verdict {
  const settling = match === 'any';
  if (findings.some(({ verdict }) => verdict === settling)) return settling;
  return findings.some(({ verdict }) => verdict === null) ? null : !settling;
}
