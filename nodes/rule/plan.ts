import type { Node } from 'node-red';
import { MINUTE } from '../../src/model/time';
import type { RulePlan } from '../../src/rules/plan';
import { checkRows, isMeasurementRow } from '../../src/rules/row';
import { checkSummaryOptions } from '../../src/summary/options';
import { localeOf } from '../../src/targets/text';
import { isStillCurrent } from '../shared/senders';
import { type RuleConfig, subjectsOf } from './config';
import { payloadOf, PAYLOADS } from './payloads';

/** Throws for settings that will not do. */
export function planOf(config: RuleConfig, node: Node): RulePlan {
  const { match, ifUnknown, perTopic, language, maxAgeMinutes } = config;
  const rows = checkRows(config.rules);
  const rangedFields = rows.filter(isMeasurementRow).map(({ field }) => field);
  const name = config.name || subjectsOf(rows);
  const form = JSON.stringify([
    name,
    language,
    PAYLOADS.map(({ state }) => ({ payload: payloadOf(state, config) })),
  ]);
  return {
    id: node.id,
    name,
    rows,
    match,
    onAfter: Math.round(config.onAfterMinutes * MINUTE),
    offAfter: Math.round(config.offAfterMinutes * MINUTE),
    ifUnknown,
    maxAge: Math.ceil(maxAgeMinutes * MINUTE),
    settings: { ...checkSummaryOptions({ maxAgeMinutes }), rangedFields },
    perTopic,
    locale: { language, phrasebook: localeOf(language) },
    // A deploy can change a node's wires without restarting it.
    audience: () => `${form} ${String(Reflect.get(node, 'wires'))}`,
    isCurrent: isStillCurrent,
  };
}
