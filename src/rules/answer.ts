import { fieldsAt } from '../providers/tools/values';

/** Yes, no, or unknown. */
export type Verdict = boolean | null;

/** What a rule node sends as `msg.rule`, whichever payloads were chosen. */
export interface RuleAnswer {
  /** The id of the rule node. */
  id: string;
  name: string;
  state: Verdict;
  /** A sentence for people. */
  reason: string;
  /** When the state began, in ISO 8601. */
  since: string;
}

export function isRuleAnswer(value: unknown): value is RuleAnswer {
  const { id, name, state, reason, since } = fieldsAt(value);
  const hasState = state === null || typeof state === 'boolean';
  return hasState && [id, name, reason, since].every((text) => typeof text === 'string');
}
