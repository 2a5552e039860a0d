import { hasWeather } from '../model/has-weather';
import type { Report } from '../model/report';
import type { RuleAnswer } from '../rules/answer';
import { placeName } from '../targets/mqtt/names';
import { Groups, type GroupsHost } from './groups';
import { restoreGroups } from './restore';
import type { Publication } from './retained';
import { RuleTopics } from './rule-topics';
import type { SavedState } from './saved';
import { confirmationOf, linkTo, type Senders } from './senders';
import type { GroupSubject } from './subject';
import type { PublisherSettings, TopicGroup } from './topic-group';
import { differsInCodeOrFlags, WeatherTopics } from './weather-topics';

const MOST_GROUPS_OF_A_KIND = 2000;
/** A sender is not given up on at once, since a deploy stops it for a moment and its message may be on its way. */
const REVIEWS_OF_GRACE = 3;

/** The node that a window or a rule's answer comes from. */
interface Origin {
  readonly id: string;
  readonly senders: Senders;
}

/** Decides what a publish node's places, windows and rules say. Methods return the messages that cannot wait. */
export class Publisher {
  readonly groups: Groups;
  /** How many reviews in a row have not confirmed a group. */
  private readonly unconfirmedReviews = new WeakMap<TopicGroup, number>();

  constructor(
    private readonly settings: PublisherSettings,
    private readonly host: GroupsHost,
  ) {
    this.groups = new Groups(settings, host);
  }

  /** Throws for one place too many. */
  takeWeather(subject: GroupSubject, report: Report, now: number, from?: Origin): Publication[] {
    const group = this.groupFor(subject, from) as WeatherTopics | null;
    if (!group) return [];
    const before = group.weather?.report;
    if (!group.take(report, now)) return [];
    this.host.onChange(!before || differsInCodeOrFlags(before, group.weather!.report));
    return this.groups.update(group, now);
  }

  takeRule(place: string, answer: RuleAnswer, senders: Senders, now: number): Publication[] {
    const group = this.groupFor(ruleSubject(place, answer), { id: answer.id, senders }) as RuleTopics | null;
    if (!group) return [];
    group.take(answer, now);
    this.host.onChange(true);
    return this.groups.update(group, now);
  }

  /** A place goes with its windows and rules. */
  remove(subject: GroupSubject): void {
    const only = subject.kind === 'weather' ? null : this.find(subject);
    for (const group of this.groups.all) {
      if (group.subject.place !== subject.place || (only !== null && group !== only)) continue;
      this.groups.claims.noteRemoved(group.names.root);
      this.groups.remove(group);
    }
  }

  /** Covers the place's windows too. Throws if none has fresh weather, since every entity would then seem unused. */
  removeUnusedEntities(place: string, now: number): string[] {
    const fresh = this.groups.all
      .filter((group) => group instanceof WeatherTopics)
      .filter(({ subject, weather }) => subject.place === place && weather && hasWeather(weather.report));
    if (fresh.length === 0)
      throw new Error('Nothing was removed, as this place has no fresh weather. Try again when it has.');
    return fresh.flatMap((group) => {
      this.groups.markChanged(group);
      return group.removeUnusedEntities(now);
    });
  }

  /**
   * Compares windows and rules with the nodes that sent them. It is called each second. The rules that are wired
   * to the node are asked for their answers, since they do not repeat one that the node has lost.
   */
  review(senders: Senders, now: number): Publication[] {
    const urgent = this.groups.all.flatMap((group) =>
      group.sender && !group.isEmpty ? this.reviewOne(group, senders, now) : [],
    );
    for (const { place, answer } of senders.wiredRules().flatMap(({ answers }) => answers)) {
      const group = this.find(ruleSubject(place, answer));
      const isShown = group?.sender && !group.isEmpty && !this.unconfirmedReviews.has(group);
      if (!isShown && (group || this.hasRoom('rule')))
        urgent.push(...this.takeRule(place, answer, senders, now));
    }
    return urgent;
  }

  find(subject: GroupSubject): TopicGroup | undefined {
    const { naming } = this.groups;
    return naming.groupOf(naming.named(subject));
  }

  save(): SavedState {
    return { groups: this.groups.all.map((group) => group.save()), ...this.groups.claims.save() };
  }

  restore(state: SavedState, now: number): void {
    restoreGroups(this.groups, state, this.settings.onlyPlace);
    for (const group of this.groups.all) this.groups.update(group, now);
  }

  private reviewOne(group: TopicGroup, senders: Senders, now: number): Publication[] {
    const standing = confirmationOf(group, senders);
    const doubts = standing === 'confirmed' ? 0 : (this.unconfirmedReviews.get(group) ?? 0) + 1;
    if (doubts > 0) this.unconfirmedReviews.set(group, doubts);
    else this.unconfirmedReviews.delete(group);
    if (doubts > 0 && doubts <= REVIEWS_OF_GRACE) return [];
    if (standing === 'gone') this.groups.remove(group);
    if (!(group instanceof RuleTopics) || group.isConfirmed === (doubts === 0)) return [];
    group.isConfirmed = doubts === 0;
    return this.groups.update(group, now);
  }

  /** Null if another node's window or rule has these topics. */
  private groupFor(unnamed: GroupSubject, from?: Origin): TopicGroup | null {
    const subject = this.groups.naming.named(unnamed);
    const found = this.groups.naming.groupOf(subject);
    if (!found && !this.hasRoom(subject.kind)) {
      throw new Error(
        `This node has ${MOST_GROUPS_OF_A_KIND} ${subject.kind === 'weather' ? 'place' : subject.kind}s. Use a second node. ` +
          'That is its limit. Check that msg.topic names a place, or remove some with msg.remove.',
      );
    }
    if (from && found && isOfAnotherSender(found, from)) {
      this.host.onClash(found.names.root);
      return null;
    }
    const group = found ?? this.groups.add(subject);
    group.subject = subject;
    group.sender = from ? linkTo(from.senders, from.id) : null;
    this.groups.claims.noteAdded(group.names.root);
    this.unconfirmedReviews.delete(group);
    return group;
  }

  /** Groups that are being removed do not count. */
  private hasRoom(kind: GroupSubject['kind']): boolean {
    const counts = ({ subject, isEmpty }: TopicGroup): boolean => subject.kind === kind && !isEmpty;
    return (
      this.groups.byRoot.size < MOST_GROUPS_OF_A_KIND ||
      this.groups.all.filter(counts).length < MOST_GROUPS_OF_A_KIND
    );
  }
}

function isOfAnotherSender(group: TopicGroup, { id, senders }: Origin): boolean {
  if (!group.sender || group.sender.id === id || group.isEmpty) return false;
  return confirmationOf(group, senders) === 'confirmed';
}

const ruleSubject = (place: string, { name }: RuleAnswer): GroupSubject => ({
  kind: 'rule',
  place,
  name: placeName(name),
});
