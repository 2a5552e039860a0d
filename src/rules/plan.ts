import type { IsCurrent } from '../model/report';
import type { SummarySettings } from '../summary/options';
import type { Match } from './finding';
import type { ReasonLocale } from './reason';
import type { Row } from './row';

export const IF_UNKNOWN = ['unknown', 'on', 'off', 'keep'] as const;

/** How a rule works. Lengths are in milliseconds. */
export interface RulePlan {
  readonly id: string;
  readonly name: string;
  readonly rows: readonly Row[];
  readonly match: Match;
  readonly onAfter: number;
  readonly offAfter: number;
  readonly ifUnknown: (typeof IF_UNKNOWN)[number];
  readonly maxAge: number;
  readonly settings: SummarySettings;
  readonly perTopic: boolean;
  readonly locale: ReasonLocale;
  /** A key made of the rule's name, language, payloads and wires. When it changes, the answer is sent again. */
  readonly audience: () => string;
  readonly isCurrent: IsCurrent;
}
