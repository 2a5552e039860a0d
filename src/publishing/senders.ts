import type { RuleAnswer } from '../rules/answer';
import { placeName } from '../targets/mqtt/names';
import { RuleTopics } from './rule-topics';
import type { SenderLink } from './subject';
import type { TopicGroup } from './topic-group';

/** A rule's last answer for one place. */
export interface PlacedAnswer {
  readonly place: string;
  readonly answer: RuleAnswer;
}

/** A rule node, or an average node with a named window, as a publish node sees it. */
export interface RunningSender {
  readonly name: string;
  /** Its wires lead straight to the publish node. */
  readonly isWired: boolean;
  readonly answers: readonly PlacedAnswer[];
}

/** A node that is stopped is disabled, or is being deployed. */
export type SenderState = RunningSender | 'stopped' | 'deleted';

export interface Senders {
  stateOf(id: string): SenderState;
  /** The rules whose wires lead straight to the publish node. */
  wiredRules(): RunningSender[];
}

/** Null for a node that is not running here, and so cannot be asked. */
export function linkTo(senders: Senders, id: string): SenderLink | null {
  const sender = senders.stateOf(id);
  return typeof sender === 'object' ? { id, isWired: sender.isWired } : null;
}

/** A rule speaks only on change, so its silence says nothing. This is what its node's state says instead. */
export function confirmationOf(group: TopicGroup, senders: Senders): 'confirmed' | 'unconfirmed' | 'gone' {
  const sender = senders.stateOf(group.sender!.id);
  if (typeof sender === 'string') return sender === 'deleted' ? 'gone' : 'unconfirmed';
  const { place, name } = group.subject;
  if (placeName(sender.name) !== name || (group.sender?.isWired && !sender.isWired)) return 'gone';
  if (!(group instanceof RuleTopics)) return 'confirmed';
  // The nodes in between may have named another place.
  const forPlace = sender.answers.filter((each) => each.place === place);
  const candidates = forPlace.length > 0 ? forPlace : sender.answers;
  return candidates.some(({ answer }) => answer.state === group.answer?.state) ? 'confirmed' : 'unconfirmed';
}
