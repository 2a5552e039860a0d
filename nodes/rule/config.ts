import { attempt } from '../../src/model/result';
import type { Fields } from '../../src/providers/tools/values';
import { MATCHES } from '../../src/rules/finding';
import { en } from '../../src/rules/languages/en';
import { fieldLabel } from '../../src/rules/languages/words';
import { IF_UNKNOWN } from '../../src/rules/plan';
import { WET_NOW } from '../../src/rules/presets';
import { checkRows, MOST_MINUTES, type Row } from '../../src/rules/row';
import { DEFAULT_MAX_AGE_MINUTES } from '../../src/summary/options';
import {
  checkbox,
  choice,
  commonSettings,
  type ConfigOf,
  LANGUAGE,
  number,
  rows,
  text,
} from '../shared/settings';
import { PAYLOAD_TYPES } from './payloads';

const WAIT = { min: 0, max: MOST_MINUTES };

export const SETTINGS = {
  ...commonSettings(1),
  property: text('Input', 'payload'),
  // Rows are checked by `checkRows`, which can say what is wrong with which.
  rules: {
    ...rows<Fields>('The rule', 'a list of rows', (row) => row),
    default: [{ ...WET_NOW }] as readonly Fields[],
  },
  match: choice('Match', MATCHES),
  onAfterMinutes: number('Wait before yes', 0, WAIT),
  offAfterMinutes: number('Wait before no', 0, WAIT),
  ifUnknown: choice('If unknown', IF_UNKNOWN),
  maxAgeMinutes: number('Maximum age', DEFAULT_MAX_AGE_MINUTES, { min: 0.001, max: MOST_MINUTES }),
  sendOn: choice('Send', ['change', 'flush']),
  perTopic: checkbox('One rule for each topic'),
  language: LANGUAGE,
  onPayload: text('For yes'),
  onPayloadType: choice('The kind of payload for yes', PAYLOAD_TYPES),
  offPayload: text('For no'),
  offPayloadType: choice('The kind of payload for no', PAYLOAD_TYPES),
  unknownPayload: text('For unknown'),
  unknownPayloadType: choice('The kind of payload for unknown', PAYLOAD_TYPES),
};

export type RuleConfig = ConfigOf<typeof SETTINGS>;

/** What a rule with no name is called, so that two of them are not published as one. */
export function subjectsOf(checked: readonly Row[]): string {
  return [...new Set(checked.map(({ field }) => fieldLabel(field, en)))].slice(0, 2).join(', ');
}

export function problemWithRows(typed: unknown): string | null {
  return attempt(() => checkRows(SETTINGS.rules.read(typed) ?? SETTINGS.rules.default)).err?.message ?? null;
}
