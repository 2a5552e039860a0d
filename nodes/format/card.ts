import { everyFlag } from '../../src/model/flags';
import { createSummary, type Report, type Summary } from '../../src/model/report';
import { toIso } from '../../src/model/time';
import { isRuleAnswer } from '../../src/rules/answer';
import { toCard } from '../../src/targets/card';
import { CardMemory } from '../../src/targets/card/memory';
import { machineTimeZone, reportReader } from '../shared/input';
import type { NodeParts } from '../shared/register';
import type { FormatConfig } from './config';
import { type Formatter, nowFor } from './formatter';
import { History } from './history';

/** A message is the weather, a rule's answer, or with `msg.history` an hour for the strip. Each gives a whole card. */
export function cardFormatter(parts: NodeParts<FormatConfig>): Formatter {
  const read = reportReader(parts);
  const history = new History(parts);
  const memory = new CardMemory();
  let current: Report | null = null;

  function take(report: Report, now: number): void {
    // It is copied because later nodes may change the one that is sent on.
    const copy = structuredClone(report);
    current = memory.presentWith(copy, now);
    for (const hour of memory.hoursWith(copy, now)) history.add(hour, { isOwn: true });
  }

  return async (message) => {
    const rule = !message.weather && isRuleAnswer(message.rule) ? message.rule : null;
    const report = rule ? undefined : read(message, Date.now());
    await history.ready;
    if (rule) history.addRule(rule, message.topic);
    else if (report && message.history) history.add(report);
    else if (report) take(report, nowFor(report));
    const shown = current ?? nothingKnown(report);
    const now = Math.max(nowFor(shown), nowFor(report ?? shown));
    return {
      report,
      payload: toCard(shown, { ...parts.config, history: history.hours, rules: history.rules, now }),
    };
  };
}

/** What a card shows of the present while only past hours or rules have come. */
function nothingKnown(hour: Report | undefined): Summary {
  const time = hour?.time ?? toIso(Date.now());
  return {
    ...createSummary(time, null, everyFlag(null)),
    to: time,
    timeZone: hour?.timeZone ?? machineTimeZone(),
  };
}
