import { decode } from '../parse/decode';
import { attempt } from '../model/result';
import { isReportLike } from '../providers/own/report';
import { Ignored } from '../providers/tools/senders';

const STATE = /^(.+\/)state$/;
const MOST_PLACES = 100;

/**
 * A station that listens to a whole broker hears what a publish node makes of its own Reports, and that would
 * keep a dead sensor alive for ever. Such a place shows by the Report on its `state` topic.
 */
export class OwnTopics {
  private readonly prefixes: string[] = [];

  /** Throws for a topic that a publish node writes. `onFound` gets the prefix of each newly found place. */
  check(topic: string, payload: unknown, onFound: (prefix: string) => void): void {
    const isKnown = this.prefixes.some((prefix) => topic.startsWith(prefix));
    if (!isKnown) {
      const prefix = STATE.exec(topic)?.[1];
      if (prefix === undefined || !isReportLike(attempt(() => decode(payload)).val)) return;
      if (this.prefixes.push(prefix) > MOST_PLACES) this.prefixes.shift();
      onFound(prefix);
    }
    throw new Ignored('The topic is that of a publish node, not of a sensor.');
  }
}
