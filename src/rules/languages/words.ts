import { type FlagName, isFlagName } from '../../model/flags';
import type { MeasurementName } from '../../model/measurements';
import type { RuleField } from '../row';

type YesAndNo = readonly [yes: string, no: string];

/** `#` stands for the number. */
type Lengths = Readonly<Record<'minutes' | 'hours', string>>;

/** The words of a rule's reasons, in the case that they have in mid-sentence. */
export interface Words {
  readonly measurements: Readonly<Record<MeasurementName, string>>;
  readonly flags: Readonly<Record<FlagName, YesAndNo>>;
  readonly weather: string;
  readonly above: YesAndNo;
  readonly below: YesAndNo;
  readonly now: string;
  readonly last: Lengths;
  readonly next: Lengths;
  readonly atTimes: string;
  readonly noData: string;
  readonly noForecast: string;
  /** Where it is more than a bare colon. */
  readonly colon?: string;
}

export function fieldLabel(field: RuleField, words: Words): string {
  if (field === 'code') return words.weather;
  return isFlagName(field) ? words.flags[field][0] : words.measurements[field];
}
