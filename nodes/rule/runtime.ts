import type { NodeAPI } from 'node-red';
import { MINUTE } from '../../src/model/time';
import { withForecastFor } from '../../src/rules/ahead';
import type { RuleAnswer } from '../../src/rules/answer';
import { RunningRule, tickLengthOf } from '../../src/rules/running-rule';
import { Places } from '../../src/summary/running/places';
import { type InputHandler, type Message, type NodeParts, registerNode } from '../shared/register';
import { runPlaces } from '../shared/run-places';
import { addSender, type RuleAnswerOfTopic } from '../shared/senders';
import { placesStorage } from '../shared/storage/places';
import { type RuleConfig, SETTINGS } from './config';
import { payloadOf } from './payloads';
import { planOf } from './plan';
import { statusOf } from './status';

/** A home has many rules. With a fast sender each saves every seven minutes, and a new answer or wait within seconds. */
const PACE = { bytesPerDay: 1_600_000 };

export function registerRule(RED: NodeAPI): void {
  registerNode(RED, 'weather-rule', SETTINGS, start);
}

function start(parts: NodeParts<RuleConfig>): InputHandler {
  const { node, config } = parts;
  const plan = planOf(config, node);
  const rules: Places<RuleAnswer, RunningRule> = new Places(() => new RunningRule(plan, saveSoon));
  const { handle, started, saveSoon } = runPlaces(parts, {
    places: rules,
    // It holds ledgers, so a change to their stored form needs a new version here too.
    storage: { ...placesStorage(rules, { extension: 'rule.json', version: 1 }), pace: PACE },
    tickLength: tickLengthOf(plan),
    sendsSeldom: true,
    trim: (report, now) => withForecastFor(plan.rows, report, now),
    messageOf: (rule, cause) => messageOf(rule, cause, config),
    statusAt: (now) => statusOf([...rules.byName.values()], plan, now),
  });
  // A rule has to answer even if no weather ever comes.
  if (!config.perTopic) void started.then(() => rules.open(''));
  const answers = (): RuleAnswerOfTopic[] =>
    [...rules.byName].flatMap(([name, rule]) => {
      const { answer, topic } = rule;
      return answer ? [{ topic: name || topic, answer, currentReason: () => rule.reason }] : [];
    });
  addSender({ node, name: plan.name, ready: started, answers });
  return (message, send) => handle(isPlainInject(message) ? { ...message, flush: true } : message, send);
}

/** An Inject node from the palette sends the present time. That is no weather, so it asks for the answer. */
function isPlainInject({ payload, weather }: Message): boolean {
  return !weather && typeof payload === 'number' && Math.abs(payload - Date.now()) < MINUTE;
}

/**
 * A sensor's message must not reach the device, where its `retain` or `url` would be obeyed. Only a message
 * that asks for the answer keeps its other properties.
 */
function messageOf(rule: RuleAnswer, cause: Message, config: RuleConfig): Message | null {
  const payload = payloadOf(rule.state, config, rule.reason);
  if (payload === undefined || (config.sendOn === 'flush' && !cause.flush)) return null;
  const { flush, weather: _weather, ...asked } = cause;
  const kept = flush ? asked : cause.topic === undefined ? {} : { topic: cause.topic };
  return { ...kept, payload, reason: rule.reason, rule };
}
