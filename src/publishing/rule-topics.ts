import { MINUTE, toTime } from '../model/time';
import { isRuleAnswer, type RuleAnswer } from '../rules/answer';
import { isDiscoveryTopic, ruleTopicsOf } from '../targets/mqtt/topics';
import { jsonAt, type Payloads, type Publication, type Retained } from './retained';
import type { SavedGroup } from './saved';
import { TopicGroup } from './topic-group';

const NO_ANSWER: RuleAnswer = { id: '', name: '', state: null, reason: '', since: new Date(0).toISOString() };

/** The topics of one rule. Its answer is shown for as long as its node confirms it, and is else unknown. */
export class RuleTopics extends TopicGroup {
  answer: RuleAnswer | null = null;
  isConfirmed = false;
  /** For an answer whose node is not in this Node-RED, and so cannot be asked. */
  private expiry = 0;

  get isEmpty(): boolean {
    return this.answer === null;
  }

  get nextChange(): number {
    return this.isConfirmed && !this.sender ? this.expiry : Infinity;
  }

  empty(): void {
    this.answer = null;
  }

  take({ id, name, state, reason, since }: RuleAnswer, now: number): void {
    this.answer = { id, name, state, reason, since };
    this.isConfirmed = true;
    this.expiry = now + this.settings.maxAgeMinutes * MINUTE;
  }

  age(now: number): boolean {
    if (now < this.nextChange) return false;
    this.isConfirmed = false;
    return true;
  }

  /** Something moves on a rule's answer, so all of its few topics are urgent. */
  urgentChanges(): Publication[] {
    return this.answer && (this.isConfirmed || this.isComparedWithBroker)
      ? [...this.changes(0).values()]
      : [];
  }

  goOffline(): Publication[] {
    this.isConfirmed = false;
    return [...this.changes(0).values()];
  }

  discoveryTopics(): string[] {
    return [...this.payloads().keys()].filter(isDiscoveryTopic);
  }

  protected adopt(found: Retained): string[] {
    const { root } = this.names;
    const answer = jsonAt(found, `${root}/state`);
    const isNewer =
      isRuleAnswer(answer) &&
      (!this.answer || (answer.state !== null && toTime(answer.since) > toTime(this.answer.since)));
    if (isNewer && !this.isConfirmed && !this.isOfAnotherPlace(found)) this.answer = answer;
    return [root, `${root}/state`].filter((topic) => found.has(topic));
  }

  override save(): SavedGroup {
    return { ...super.save(), rule: this.answer && { answer: this.answer, expiry: this.expiry } };
  }

  override restore(saved: SavedGroup): void {
    super.restore(saved);
    if (!saved.rule) return;
    this.answer = saved.rule.answer;
    this.expiry = saved.rule.expiry;
    this.isConfirmed = this.sender === null;
  }

  protected payloads(): Payloads {
    const { settings, subject } = this;
    const held = this.answer ?? NO_ANSWER;
    const answer = this.isConfirmed ? held : { ...held, state: null, reason: '' };
    const place = { ...this.placeNames, title: settings.titleOf(subject.place) };
    return ruleTopicsOf(answer, this.names, place, settings);
  }
}
