import type { RuleAnswer } from '../../src/rules/answer';
import type { NodeParts } from '../shared/register';
import { senders } from '../shared/senders';
import { leadsTo } from '../shared/wiring';

const MOST_RULES = 24;

/**
 * The rules that a card shows. They are asked each time, since a rule may send no message for an answer, and
 * the values in its reason move on while the answer stands.
 */
export class CardRules {
  /** The ids of those whose messages come by way of other nodes. */
  relayed = new Set<string>();

  constructor(private readonly parts: NodeParts<unknown>) {}

  /** One that answers for several topics is named with each. */
  get answers(): RuleAnswer[] {
    const shown = [...senders].filter(
      ([id, { answers }]) => answers && (this.relayed.has(id) || this.isWired(id)),
    );
    return shown
      .flatMap(([, sender]) =>
        sender.answers!().map(({ topic, answer, currentReason }, _index, all) => ({
          ...answer,
          name: topic && all.length > 1 ? `${answer.name} (${topic})` : answer.name,
          reason: currentReason(),
        })),
      )
      .slice(0, MOST_RULES);
  }

  noteMessageFrom(id: string): void {
    if (senders.has(id) && !this.isWired(id)) this.relayed.add(id);
  }

  private isWired(id: string): boolean {
    return leadsTo(this.parts.RED, senders.get(id)!.node, this.parts.node);
  }
}
