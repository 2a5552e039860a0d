import { fieldsAt } from '../../src/providers/tools/values';
import { type GroupSubject, weatherSubject } from '../../src/publishing/subject';
import { isRuleAnswer, type RuleAnswer } from '../../src/rules/answer';
import { placeName } from '../../src/targets/mqtt/names';
import type { Message } from '../shared/register';
import { LONGEST_NAME } from '../shared/settings';
import type { PublishConfig } from './config';

/** What a message is about, and the id of the node that sent it where that matters. */
export function groupSubjectOf(
  message: Message,
  config: PublishConfig,
): { subject: GroupSubject; senderId: string | null } {
  const place = placeOf(message.topic, config);
  const rule = ruleIn(message);
  const part = rule ?? message.weatherWindow;
  if (part === undefined || part === null) return { subject: weatherSubject(place), senderId: null };
  const { id, name } = fieldsAt(part);
  if (typeof name !== 'string' || placeName(name) === '' || name.length > LONGEST_NAME) {
    const property = rule ? 'rule' : 'weatherWindow';
    throw new Error(`msg.${property}.name must be text of 1 to ${LONGEST_NAME} characters.`);
  }
  const subject = { kind: rule ? 'rule' : 'window', place, name: placeName(name) } as const;
  return { subject, senderId: typeof id === 'string' ? id : null };
}

/** A rule's message has no weather. Flows may use `msg.rule` for something of their own. */
export function ruleIn({ rule, weather }: Message): RuleAnswer | null {
  return (weather === undefined || weather === null) && isRuleAnswer(rule) ? rule : null;
}

export function placeOf(topic: unknown, { perTopic, location }: PublishConfig): string {
  return (perTopic && nameIn(topic)) || placeName(location);
}

function nameIn(topic: unknown): string {
  if (topic === undefined || topic === null) return '';
  if (typeof topic === 'number') return String(topic);
  if (typeof topic === 'string' && topic.length <= LONGEST_NAME) return placeName(topic);
  throw new Error(`msg.topic names the place, so it must be text of ${LONGEST_NAME} characters at most.`);
}
