import { round } from '../../model/units';

/** What a counter showed, in mm. */
export interface Reading {
  time: number;
  value: number;
}

export function gainOf(from: Reading, to: Reading): number {
  return round(to.value - from.value, 2);
}
