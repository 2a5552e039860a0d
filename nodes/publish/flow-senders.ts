import { attempt } from '../../src/model/result';
import type { RunningSender, Senders, SenderState } from '../../src/publishing/senders';
import { mayExist } from '../shared/presence';
import type { NodeParts } from '../shared/register';
import { type Sender, senders } from '../shared/senders';
import { leadsTo } from '../shared/wiring';
import type { PublishConfig } from './config';
import { placeOf } from './input';

type Parts = NodeParts<PublishConfig>;

/** The rule and average nodes as they stand at one moment, seen from a publish node. */
export class FlowSenders implements Senders {
  private readonly states = new Map<string, SenderState>();

  constructor(private readonly parts: Parts) {}

  stateOf(id: string): SenderState {
    const sender = senders.get(id);
    const state =
      this.states.get(id) ??
      (sender ? this.viewOf(sender) : mayExist(this.parts.RED, id) ? 'stopped' : 'deleted');
    this.states.set(id, state);
    return state;
  }

  wiredRules(): RunningSender[] {
    const rules = [...senders]
      .filter(([, sender]) => sender.answers)
      .map(([id]) => this.stateOf(id) as RunningSender);
    return rules.filter(({ isWired }) => isWired);
  }

  private viewOf(sender: Sender): RunningSender {
    const { RED, node, config } = this.parts;
    const answers = (sender.answers?.() ?? []).flatMap(({ topic, answer }) => {
      const place = attempt(() => placeOf(topic, config));
      return place.ok ? [{ place: place.val, answer }] : [];
    });
    return { name: sender.name, isWired: leadsTo(RED, sender.node, node), answers };
  }
}
