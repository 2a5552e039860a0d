import { isDeepStrictEqual } from 'node:util';
import { createSummary } from '../../src/model/create-report';
import { everyFlag } from '../../src/model/flags';
import type { Report, Summary } from '../../src/model/report';
import { MINUTE, toIso } from '../../src/model/time';
import { isRuleAnswer } from '../../src/rules/answer';
import { type Card, toCard } from '../../src/targets/card';
import { CardMemory } from '../../src/targets/card/memory';
import { machineTimeZone, reportReader, senderTopicOf } from '../shared/input';
import { guarded, onClose } from '../shared/lifecycle';
import type { NodeParts } from '../shared/register';
import { startTicker } from '../shared/ticker';
import { CardRules } from './card-rules';
import { openCardStore } from './card-store';
import type { FormatConfig } from './config';
import { type Formatter, nowFor } from './formatter';
import { GivenHours } from './given-hours';

/**
 * A message is the weather, a rule's answer, or with `msg.history` an hour for the strip. Each gives a whole card,
 * and so does a change that no message brings, as when an hour ends or a source goes stale.
 */
export function cardFormatter(parts: NodeParts<FormatConfig>): Formatter {
  const { RED, node, config } = parts;
  const read = reportReader(parts);
  const memory = new CardMemory(config.timeZone);
  const rules = new CardRules(parts);
  const given = new GivenHours(parts);
  const store = openCardStore(parts, memory, rules);
  let sent: { card: Card; topic: unknown } | undefined;

  function cardOf(report: Report, now: number): Card {
    const history = [...memory.hoursBefore(now), ...given.hours];
    return toCard(report, { ...config, history, rules: rules.answers, now });
  }

  function refresh(): void {
    const present = memory.presentAt(Date.now());
    const card = present && cardOf(present.report, present.now);
    if (card === null || isDeepStrictEqual(card, sent?.card)) return;
    sent = { card, topic: sent?.topic };
    node.send({ topic: sent.topic as string | undefined, payload: structuredClone(card) });
  }

  const ready = Promise.all([given.ready, store.ready]);
  const ticking = ready.then(() => startTicker(MINUTE, guarded(node, refresh)));
  onClose(RED, node, async () => (await ticking)());

  return async (message) => {
    const rule = !message.weather && isRuleAnswer(message.rule) ? message.rule : null;
    const report = rule ? undefined : read(message, Date.now());
    await ready;
    if (rule) rules.noteMessageFrom(rule.id);
    else if (report && message.history) given.add(report);
    // It is copied because later nodes may change the one that is sent on.
    else if (report)
      memory.add(structuredClone(report), nowFor(report), senderTopicOf(parts, message, report));
    store.changed();
    const present = memory.presentAt(Date.now()) ?? nothingKnown(report);
    const card = cardOf(present.report, Math.max(present.now, report ? nowFor(report) : -Infinity));
    sent = { card, topic: rule ? sent?.topic : message.topic };
    return { report, payload: structuredClone(card) };
  };
}

/** What a card shows of the present while only past hours or rules have come. */
function nothingKnown(hour: Report | undefined): { report: Summary; now: number } {
  const time = hour?.time ?? toIso(Date.now());
  const timeZone = hour?.timeZone ?? machineTimeZone();
  const report = { ...createSummary(time, null, everyFlag(null)), to: time, timeZone };
  return { report, now: nowFor(report) };
}
